const ROWS_A_STATEMENT = 5000;

/** `size` items at a time: unless given, as many as one statement should carry. */
export function* inBatches<Item>(items: Iterable<Item>, size = ROWS_A_STATEMENT): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
