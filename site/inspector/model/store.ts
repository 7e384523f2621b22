/** Holds frames within two limits. Past either, the oldest go, but for those with a bookmark. */
import type { Entry } from './types.ts';

export interface StoreLimits {
  frames: number;
  /** Of all frames' text together. */
  characters: number;
}

export const STORE_LIMITS: StoreLimits = { frames: 100_000, characters: 50_000_000 };

export class FrameStore {
  /** Frames from `first` up to, and without, `next` are all here. */
  first = 0;
  next = 0;
  /** Bookmarked frames from before `first`, oldest first. */
  readonly kept: Entry[] = [];
  /** How many frames went to make room, since the last `clear`. */
  dropped = 0;
  #entries = new Map<number, Entry>();
  #characters = 0;
  readonly #limits: StoreLimits;

  constructor(limits = STORE_LIMITS) {
    this.#limits = limits;
  }

  get size(): number {
    return this.#entries.size + this.kept.length;
  }

  get(seq: number): Entry | undefined {
    return this.#entries.get(seq) ?? this.kept.find((entry) => entry.seq === seq);
  }

  /** `entry.seq` must be `next`. */
  add(entry: Entry): void {
    this.#entries.set(this.next++, entry);
    this.#characters += entry.text.length;
    while (this.#entries.size > this.#limits.frames || this.#characters > this.#limits.characters) {
      if (!this.#shift().bookmarked) this.dropped++;
    }
  }

  clear(): void {
    this.kept.splice(0, Infinity, ...this.kept.filter((entry) => entry.bookmarked));
    while (this.#entries.size) this.#shift();
    this.dropped = 0;
  }

  *[Symbol.iterator](): Iterator<Entry> {
    yield* this.kept;
    yield* this.#entries.values();
  }

  #shift(): Entry {
    const entry = this.#entries.get(this.first)!;
    this.#entries.delete(this.first++);
    this.#characters -= entry.text.length;
    if (entry.bookmarked) this.kept.push(entry);
    return entry;
  }
}
