/**
 * ## DDPRateLimiter
 *
 * `import { DDPRateLimiter } from 'meteor/ddp-rate-limiter'`, on the server. Limits how often clients
 * may call methods and subscribe. A call past a limit fails with the error `too-many-requests`.
 */
import type { Attempt } from '../ddp-server/registry.ts';
import { MeteorError } from '../meteor/error.ts';
import { andThen, everyInTurn, type MaybeAsync } from '../meteor/maybe-async.ts';
import { guarded } from '../meteor/report.ts';
import { Random } from '../random/index.ts';
import { Rule, type Matcher, type RuleOptions, type Verdict } from './rule.ts';

type Message = string | ((verdict: Verdict) => string);

export class RateLimiter {
  readonly #rules = new Map<string, Rule>();
  readonly #messages = new Map<string, Message>();
  #message: Message = ({ timeToReset }) =>
    `Error, too many requests. Please slow down. You must wait ${Math.ceil(timeToReset / 1000)} seconds before trying again.`;

  /**
   * ### DDPRateLimiter.addRule
   *
   * `DDPRateLimiter.addRule(matcher, [numRequests], [timeInterval], [callback])` allows 10 requests in
   * 1000 ms, unless told otherwise, and returns the rule's id. The matcher may have `type`, `name`,
   * `userId`, `connectionId` and `clientAddress`, each a value or a test. Requests that differ in one
   * of those that it has are counted apart.
   *
   * ```js
   * DDPRateLimiter.addRule({ type: 'method', name: 'vote', connectionId: () => true }, 5, 10000);
   * ```
   */
  addRule(
    matcher: Matcher,
    numRequests?: number,
    timeInterval?: number,
    callback?: RuleOptions['callback'],
  ): string {
    const options = { numRequestsAllowed: numRequests || 10, intervalTime: timeInterval || 1000, callback };
    const rule = new Rule(Random.id(), matcher, options);
    this.#rules.set(rule.id, rule);
    return rule.id;
  }

  /**
   * ### DDPRateLimiter.removeRule
   *
   * `DDPRateLimiter.removeRule(id)` removes a rule, and tells whether there was one.
   */
  removeRule(id: string): boolean {
    this.#messages.delete(id);
    return this.#rules.delete(id);
  }

  /**
   * ### DDPRateLimiter.setErrorMessage
   *
   * `DDPRateLimiter.setErrorMessage(message)` sets the reason of a refusal: a string, or a function
   * of `{ timeToReset }`. `setErrorMessageOnRule(id, message)` does so for one rule.
   */
  setErrorMessage(message: Message): void {
    this.#message = message;
  }

  setErrorMessageOnRule(id: string, message: Message): void {
    this.#messages.set(id, message);
  }

  getErrorMessage(verdict: Verdict): string {
    const message = this.#messages.get(verdict.ruleId) ?? this.#message;
    return typeof message === 'function' ? message(verdict) : message;
  }

  printRules(): Record<string, Rule> {
    return Object.fromEntries(this.#rules);
  }

  /** A server's `gate`. Of the rules that refuse, the one with the longest wait is named. */
  readonly gate = (attempt: Attempt): MaybeAsync<void> => {
    let refusal: Verdict | undefined;
    const apply = (rule: Rule): void => {
      const verdict = rule.count(attempt);
      guarded('a rate limit callback', () => rule.options.callback?.(verdict, attempt));
      if (!verdict.allowed && verdict.timeToReset > (refusal?.timeToReset ?? -1)) refusal = verdict;
    };
    const counted = everyInTurn([...this.#rules.values()], (rule) =>
      andThen(rule.matches(attempt), (matches) => (matches && apply(rule), true)),
    );
    return andThen(counted, () => {
      if (!refusal) return;
      const { timeToReset } = refusal;
      throw new MeteorError('too-many-requests', this.getErrorMessage(refusal), { timeToReset });
    });
  };
}

export const DDPRateLimiter = new RateLimiter();
