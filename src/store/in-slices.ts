const ROWS_A_STATEMENT = 5000;

/** `size` items at a time: unless given, as many as one statement should carry. */
export function* inSlices<Item>(items: Iterable<Item>, size = ROWS_A_STATEMENT): Generator<Item[]> {
  let slice: Item[] = [];
  for (const item of items) {
    if (slice.push(item) < size) continue;
    yield slice;
    slice = [];
  }
  if (slice.length > 0) yield slice;
}
