/**
 * ## Spacebars
 *
 * `import { Spacebars } from 'meteor/spacebars'`. The two kinds of value that helpers meet.
 */
import { callable } from '../blaze/callable.ts';

/**
 * ### Spacebars.SafeString
 *
 * A helper returns `Spacebars.SafeString(html)` to have `{{helper}}` insert it as HTML.
 * Never pass it text that a user wrote.
 */
export class SafeString {
  readonly string: string;

  constructor(html: string) {
    this.string = html;
  }

  toString(): string {
    return String(this.string);
  }
}

/**
 * ### Spacebars.kw
 *
 * The last argument of a helper that was given any. Its `hash` holds the keyword arguments:
 * `{{format price digits=2}}` passes `{ hash: { digits: 2 } }`.
 */
export class Keywords {
  readonly hash: Record<string, unknown>;

  constructor(hash: Record<string, unknown> = {}) {
    this.hash = hash;
  }
}

export const Spacebars = { SafeString: callable(SafeString), kw: callable(Keywords) };
