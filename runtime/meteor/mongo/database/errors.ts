/** The errors of the server's database, with the names and codes that MongoDB's driver gives them. */
import { EJSON } from '../../ejson/index.ts';
import { MinimongoError } from '../../minimongo/errors.ts';
import type { Document } from '../../minimongo/types.ts';

export const CODES = {
  badValue: 2,
  indexNotFound: 27,
  invalidOptions: 72,
  indexConflict: 85,
  tooLarge: 10334,
  duplicateKey: 11000,
};

export class MongoServerError extends Error {
  override name = 'MongoServerError';
  readonly code: number;

  constructor(code: number, message: string) {
    super(message);
    this.code = code;
  }

  get errmsg(): string {
    return this.message;
  }
}

export function duplicateKey(
  collection: string,
  index: { name: string; key: Document },
  values: unknown[],
): never {
  const pairs = Object.keys(index.key).map((path, i) => [path, values[i]] as const);
  const shown = pairs.map(([path, value]) => `${path}: ${EJSON.stringify(value)}`).join(', ');
  const message = `E11000 duplicate key error collection: meteor.${collection} index: ${index.name} dup key: { ${shown} }`;
  throw Object.assign(new MongoServerError(CODES.duplicateKey, message), {
    keyPattern: { ...index.key },
    keyValue: EJSON.clone(Object.fromEntries(pairs)),
  });
}

/** Runs a write, and reports a refusal as the driver would. */
export function asServerWrite<Result>(write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    throw error instanceof MinimongoError ? new MongoServerError(CODES.badValue, error.message) : error;
  }
}
