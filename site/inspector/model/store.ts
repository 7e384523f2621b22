/** Holds frames within two limits. Past either, the oldest go, but for those with a bookmark. */
import type { Entry } from './types.ts';

export interface StoreLimits {
  frames: number;
  /** Of all frames' text together. */
  characters: number;
  /** How many bookmarked frames can outlive the rest. */
  bookmarks: number;
}

export const STORE_LIMITS: StoreLimits = { frames: 100_000, characters: 50_000_000, bookmarks: 1000 };

export class FrameStore {
  /** Frames from `first` up to, and without, `next` are all here. */
  first = 0;
  next = 0;
  /** Bookmarked frames from before `first`, oldest first. */
  readonly kept: Entry[] = [];
  /** How many frames went to make room, since the last `clear`. */
  dropped = 0;
  /** A ring. A map that is always being added to and deleted from would double, and stall to rehash. */
  #ring: (Entry | undefined)[] = [];
  #characters = 0;
  readonly #limits: StoreLimits;

  constructor(limits = STORE_LIMITS) {
    this.#limits = limits;
  }

  get size(): number {
    return this.next - this.first + this.kept.length;
  }

  get(seq: number): Entry | undefined {
    if (seq >= this.first) return seq < this.next ? this.#ring[seq % this.#limits.frames] : undefined;
    const entry = this.kept[indexFrom(this.kept, seq)];
    return entry?.seq === seq ? entry : undefined;
  }

  /** `entry.seq` must be `next`. */
  add(entry: Entry): void {
    if (this.next - this.first === this.#limits.frames) this.#shift();
    this.#ring[this.next++ % this.#limits.frames] = entry;
    this.#characters += entry.text.length;
    while (this.#characters > this.#limits.characters) this.#shift();
  }

  clear(): void {
    this.kept.splice(0, Infinity, ...this.kept.filter((entry) => entry.bookmarked));
    while (this.first < this.next) this.#shift();
    this.dropped = 0;
  }

  *[Symbol.iterator](): Iterator<Entry> {
    yield* this.kept;
    for (let seq = this.first; seq < this.next; seq++) yield this.get(seq)!;
  }

  #shift(): void {
    const entry = this.get(this.first)!;
    this.#ring[this.first++ % this.#limits.frames] = undefined;
    this.#characters -= entry.text.length;
    if (entry.bookmarked) this.kept.push(entry);
    else this.dropped++;
    if (this.kept.length <= this.#limits.bookmarks) return;
    this.kept.shift();
    this.dropped++;
  }
}

/** The position of the first row whose `seq` is at least the one given. */
export function indexFrom(rows: readonly Entry[], seq: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rows[middle]!.seq < seq) low = middle + 1;
    else high = middle;
  }
  return low;
}
