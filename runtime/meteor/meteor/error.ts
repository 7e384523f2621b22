/**
 * ### Meteor.Error
 *
 * `new Meteor.Error(error, [reason], [details])` is the one kind of error that travels from a method
 * or publication to a client. Any other error reaches the client as `Internal server error [500]`.
 *
 * ```js
 * throw new Meteor.Error('not-owner', 'Only the owner can change this');
 * ```
 */
export class MeteorError extends Error {
  declare isClientSafe: true;
  /** A code for programs to test, such as `'not-owner'` or `404`. */
  declare error: string | number;
  /** A short sentence for people. */
  declare reason: string | undefined;
  /** Anything more, as EJSON. */
  declare details: unknown;
  declare errorType: 'Meteor.Error';

  constructor(error: string | number, reason?: string, details?: unknown) {
    super();
    const message = reason ? `${reason} [${error}]` : `[${error}]`;
    // All are own, enumerable fields, so that an error serialises as it does on the wire.
    Object.assign(this, { isClientSafe: true, error, reason, details, message, errorType: 'Meteor.Error' });
    this.stack &&= this.stack.replace(/^Error\n/, () => `Error: ${message}\n`);
  }

  clone(): MeteorError {
    return new MeteorError(this.error, this.reason, this.details);
  }
}
