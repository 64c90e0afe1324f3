import type { Hash } from "../../claims/hasher.js";

/** An entry: four words of fingerprint, the claim's number (negative for a void), and the entry before it in its bucket. */
const WIDTH = 6;
const NUMBER = 4;
const OLDER = 5;
const NONE = -1;

/** The fingerprints of a file's accepted claims, in 28 bytes each. The latest can be taken back. */
export class ClaimTable {
  private entries = new Int32Array(16 * WIDTH);
  private buckets = new Int32Array(16).fill(NONE);
  private size = 0;

  /** The number of the latest claim with this fingerprint: negative if it was a void, 0 if there is none. */
  find(hash: Hash): number {
    const { entries } = this;
    let at = this.buckets[hash[0] & (this.buckets.length - 1)] as number;
    for (; at !== NONE; at = entries[at + OLDER] as number) {
      const same = entries[at] === hash[0] && entries[at + 1] === hash[1];
      if (same && entries[at + 2] === hash[2] && entries[at + 3] === hash[3]) return entries[at + NUMBER] as number;
    }
    return 0;
  }

  add(hash: Hash, number: number): void {
    if (this.size === this.buckets.length) this.grow();
    const at = this.size++ * WIDTH;
    for (let i = 0; i < 4; i++) this.entries[at + i] = hash[i] as number;
    this.entries[at + NUMBER] = number;
    this.link(at);
  }

  /** Forgets the claims from number `first` on. */
  dropFrom(first: number): void {
    const { entries, buckets } = this;
    while (this.size > 0 && Math.abs(entries[(this.size - 1) * WIDTH + NUMBER] as number) >= first) {
      const at = --this.size * WIDTH;
      buckets[(entries[at] as number) & (buckets.length - 1)] = entries[at + OLDER] as number;
    }
  }

  /** Every entry, oldest first. */
  *[Symbol.iterator](): Generator<[hash: Hash, number: number]> {
    const word = (at: number): number => this.entries[at] as number;
    for (let at = 0; at < this.size * WIDTH; at += WIDTH) {
      yield [[word(at), word(at + 1), word(at + 2), word(at + 3)], word(at + NUMBER)];
    }
  }

  private link(at: number): void {
    const bucket = (this.entries[at] as number) & (this.buckets.length - 1);
    this.entries[at + OLDER] = this.buckets[bucket] as number;
    this.buckets[bucket] = at;
  }

  private grow(): void {
    const larger = new Int32Array(this.entries.length * 2);
    larger.set(this.entries);
    this.entries = larger;
    this.buckets = new Int32Array(this.buckets.length * 2).fill(NONE);
    for (let at = 0; at < this.size * WIDTH; at += WIDTH) this.link(at);
  }
}
