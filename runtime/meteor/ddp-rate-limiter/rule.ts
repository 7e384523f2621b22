/** One limit. Attempts that agree in every property that the matcher names share a count. */
import type { Attempt } from '../ddp-server/registry.ts';
import { everyInTurn, type MaybeAsync } from '../meteor/maybe-async.ts';

/** For each property: the value that it must have, or a test. `null` is the same as leaving it out. */
export type Matcher = { [Key in keyof Attempt]?: Attempt[Key] | null | ((value: Attempt[Key]) => unknown) };

export interface Verdict {
  allowed: boolean;
  /** Milliseconds until the counts start again. */
  timeToReset: number;
  numInvocationsLeft: number;
  ruleId: string;
}

export interface RuleOptions {
  numRequestsAllowed: number;
  intervalTime: number;
  callback?: (verdict: Verdict, attempt: Attempt) => unknown;
}

export class Rule {
  readonly id: string;
  readonly options: RuleOptions;
  readonly #conditions: [keyof Attempt, unknown][];
  readonly #counts = new Map<string, number>();
  #since = Date.now();

  constructor(id: string, matcher: Matcher, options: RuleOptions) {
    this.id = id;
    this.options = options;
    const entries = Object.entries(matcher) as [keyof Attempt, unknown][];
    this.#conditions = entries.filter(([, wanted]) => wanted !== null && wanted !== undefined);
  }

  matches(attempt: Attempt): MaybeAsync<boolean> {
    return everyInTurn(
      this.#conditions,
      ([key, wanted]) =>
        key in attempt && (typeof wanted === 'function' ? wanted(attempt[key]) : wanted === attempt[key]),
    );
  }

  /** A refused attempt counts too. */
  count(attempt: Attempt): Verdict {
    const { numRequestsAllowed, intervalTime } = this.options;
    const now = Date.now();
    if (now - this.#since > intervalTime) {
      this.#since = now;
      this.#counts.clear();
    }
    const bucket = JSON.stringify(this.#conditions.map(([key]) => attempt[key]));
    const count = (this.#counts.get(bucket) ?? 0) + 1;
    this.#counts.set(bucket, count);
    return {
      allowed: count <= numRequestsAllowed,
      timeToReset: this.#since + intervalTime - now,
      numInvocationsLeft: Math.max(0, numRequestsAllowed - count),
      ruleId: this.id,
    };
  }
}
