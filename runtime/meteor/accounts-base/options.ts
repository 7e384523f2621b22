/** The options of `Accounts.config`, and what follows from them. */
import { MeteorError } from '../meteor/error.ts';
import type { Document, FindOptions } from '../minimongo/types.ts';

export interface AccountsOptions {
  sendVerificationEmail?: boolean;
  forbidClientAccountCreation?: boolean;
  restrictCreationByEmailDomain?: string | ((address: string) => unknown);
  /** In milliseconds, as are the other options that have a twin in days. */
  loginExpiration?: number;
  /** `null` means never. */
  loginExpirationInDays?: number | null;
  passwordResetTokenExpiration?: number;
  passwordResetTokenExpirationInDays?: number;
  passwordEnrollTokenExpiration?: number;
  passwordEnrollTokenExpirationInDays?: number;
  ambiguousErrorMessages?: boolean;
  bcryptRounds?: number;
  defaultFieldSelector?: Document;
  clientStorage?: 'local' | 'session';
}

const DAY = 24 * 60 * 60 * 1000;

/** Those in the last line are for packages that do not exist here. They are accepted, so that a real app loads. */
const KEYS = `sendVerificationEmail forbidClientAccountCreation restrictCreationByEmailDomain
  loginExpiration loginExpirationInDays passwordResetTokenExpiration passwordResetTokenExpirationInDays
  passwordEnrollTokenExpiration passwordEnrollTokenExpirationInDays ambiguousErrorMessages bcryptRounds
  defaultFieldSelector clientStorage
  oauthSecretKey loginTokenExpirationHours tokenSequenceLength`.split(/\s+/);

export function addOptions(options: AccountsOptions, added: AccountsOptions): void {
  for (const key of Object.keys(added)) {
    if (!KEYS.includes(key)) throw new MeteorError(`Accounts.config: Invalid key: ${key}`);
    if (key in options) throw new MeteorError(`Can't set \`${key}\` more than once`);
  }
  Object.assign(options, added);
}

export function loginLifetime({ loginExpiration, loginExpirationInDays: days }: AccountsOptions): number {
  return loginExpiration || (days === null ? 365 * 100 : days || 90) * DAY;
}

export function linkLifetime(options: AccountsOptions, kind: 'reset' | 'enroll'): number {
  return kind === 'reset'
    ? options.passwordResetTokenExpiration || (options.passwordResetTokenExpirationInDays || 3) * DAY
    : options.passwordEnrollTokenExpiration || (options.passwordEnrollTokenExpirationInDays || 30) * DAY;
}

/** Fields that are asked for by name win over the default. Two lists of fields to leave out add up. */
export function withDefaultFields(
  { defaultFieldSelector }: AccountsOptions,
  find: FindOptions = {},
): FindOptions {
  const { fields: older, projection: asked = older, ...rest } = find;
  if (!asked) return { ...rest, fields: defaultFieldSelector };
  const excludes = (fields: Document = {}): boolean => {
    const values = Object.values(fields);
    return values.length > 0 && !values.some(Boolean);
  };
  const fields =
    excludes(asked) && excludes(defaultFieldSelector) ? { ...asked, ...defaultFieldSelector } : asked;
  return { ...rest, fields };
}
