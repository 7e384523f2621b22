/** Token buckets by key: each allows a burst, and refills at a steady rate. */

export interface Rate {
  burst: number;
  perSecond: number;
}

/** Past this many buckets, the full ones are forgotten. */
const TIDY_AT = 4096;

export class RateLimit {
  readonly #rate: Rate;
  readonly #buckets = new Map<string, { tokens: number; at: number }>();

  constructor(rate: Rate) {
    this.#rate = rate;
  }

  /** Takes `cost` from the key's bucket, if it holds that much. */
  allows(key = '', cost = 1): boolean {
    const tokens = this.#tokens(key);
    if (tokens < cost) return false;
    if (this.#buckets.size >= TIDY_AT && !this.#buckets.has(key)) this.#tidy();
    this.#buckets.set(key, { tokens: tokens - cost, at: Date.now() });
    return true;
  }

  #tokens(key: string): number {
    const { burst, perSecond } = this.#rate;
    const bucket = this.#buckets.get(key);
    if (!bucket) return burst;
    return Math.min(burst, bucket.tokens + (Math.max(0, Date.now() - bucket.at) / 1000) * perSecond);
  }

  #tidy(): void {
    for (const key of this.#buckets.keys()) {
      if (this.#tokens(key) === this.#rate.burst) this.#buckets.delete(key);
    }
  }
}
