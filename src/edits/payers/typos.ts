/* How far apart two payer ids are, counted in slips of the eye, the hand or a spreadsheet. One wrong key is 1. */

const LOOKALIKES: Readonly<Record<string, string>> = { O: "0", I: "1", L: "1", Z: "2", S: "5", B: "8" };

const COST = { looks: 0.25, zero: 0.6, swap: 0.8, key: 1 } as const;

const asSeen = (id: string): string =>
  id.replace(/[^A-Z0-9]/g, "").replace(/[OILZSB]/g, (letter) => LOOKALIKES[letter] ?? letter);

const unpadded = (id: string): string => id.replace(/^0+/, "");

/** Ids that are one slip apart share one of these, and so do many that are two apart. */
export function keysOf(id: string): Set<string> {
  const seen = asSeen(id);
  const shortened = Array.from(seen, (_, at) => seen.slice(0, at) + seen.slice(at + 1));
  return new Set([seen, seen.replaceAll("0", ""), ...shortened]);
}

/** Both are in capitals. */
export function distance(sent: string, known: string): number {
  const [a, b] = [asSeen(sent), asSeen(known)];
  if (unpadded(a) === unpadded(b)) return COST.looks;
  const gap = (character: string | undefined): number => (character === "0" ? COST.zero : COST.key);
  const width = b.length + 1;
  const costs = new Array<number>((a.length + 1) * width).fill(0);
  const cost = (i: number, k: number): number => (i < 0 || k < 0 ? Infinity : (costs[i * width + k] as number));
  for (let i = 0; i <= a.length; i++) {
    for (let k = i === 0 ? 1 : 0; k <= b.length; k++) {
      const isSwap = a[i - 1] === b[k - 2] && a[i - 2] === b[k - 1];
      costs[i * width + k] = Math.min(
        cost(i - 1, k) + gap(a[i - 1]),
        cost(i, k - 1) + gap(b[k - 1]),
        cost(i - 1, k - 1) + (a[i - 1] === b[k - 1] ? 0 : COST.key),
        isSwap ? cost(i - 2, k - 2) + COST.swap : Infinity,
      );
    }
  }
  const slips = cost(a.length, b.length);
  return a.replaceAll("0", "") === b.replaceAll("0", "") ? Math.min(slips, COST.key) : slips;
}
