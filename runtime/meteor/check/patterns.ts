/** The patterns that `Match` makes, and the error that a mismatch throws. */
import { MeteorError } from '../meteor/error.ts';

/** A client is told `Match failed [400]` and no more, since the message may describe the server. */
export class MatchError extends Error {
  readonly errorType = 'Match.Error';
  readonly sanitizedError = new MeteorError(400, 'Match failed');
  /** Where in the value the mismatch is, such as `items[0].name`. */
  path = '';

  constructor(message: string) {
    super(`Match error: ${message}`);
  }
}

export const ANY = Symbol('Match.Any');
export const INTEGER = Symbol('Match.Integer');
export const NON_EMPTY_STRING = Symbol('Match.NonEmptyString');

export class OneOf {
  readonly choices: unknown[];
  constructor(choices: unknown[]) {
    if (choices.length === 0) throw new Error('Must provide at least one choice to Match.OneOf');
    this.choices = choices;
  }
}

/** As a field's pattern it lets the key be absent; elsewhere it also takes the `blanks`. */
export class Optional extends OneOf {
  readonly pattern: unknown;
  constructor(pattern: unknown, blanks: (null | undefined)[]) {
    super([...blanks, pattern]);
    this.pattern = pattern;
  }
}

export class Where {
  readonly condition: (value: unknown) => unknown;
  constructor(condition: (value: unknown) => unknown) {
    this.condition = condition;
  }
}

/** An object with these `fields`, whose other values must match `rest`. */
export class OpenObject {
  readonly fields: object;
  readonly rest: unknown;
  constructor(fields: object, rest: unknown) {
    this.fields = fields;
    this.rest = rest;
  }
}
