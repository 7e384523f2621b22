/** Finds password hashes and tokens in the fields of a published document. */
import type { Json } from '../../../runtime/meteor/host.ts';
import { clip } from './text.ts';

const SECRET_KEY =
  /^(bcrypt|argon2|srp|password|password_?hash|hashed_?password|api_?key|private_?key|(client_?|api_?)?secret|(hashed|login|access|refresh|id|auth|reset|resume|session|api)?_?token)$/i;
const HASH = /^\$(2[aby]\$\d\d|argon2(id|i|d))\$/;
/** A frame that this does not match holds no secret, and need not be walked. */
const HINT = /bcrypt|argon2|srp|password|secret|token|_?key"|\$2[aby]\$/i;
const MAX_VALUES = 20_000;

/** The path of the first secret, such as `services.password.bcrypt`. */
export function findSecret(text: string, fields: Json | undefined): string | null {
  if (!HINT.test(text)) return null;
  const queue: { path: string; key: string; value: Json | undefined }[] = [
    { path: '', key: '', value: fields },
  ];
  for (const { path, key, value } of queue) {
    if (typeof value === 'string' && value && (SECRET_KEY.test(key) || HASH.test(value))) return path;
    if (typeof value !== 'object' || value === null) continue;
    for (const [name, inner] of Object.entries(value).slice(0, MAX_VALUES - queue.length)) {
      if (Array.isArray(value)) queue.push({ path, key, value: inner });
      else queue.push({ path: clip(path ? `${path}.${name}` : name, 120), key: name, value: inner });
    }
  }
  return null;
}
