/** A password leaves the browser only as its SHA-256 digest. The server hashes that again, with bcrypt. */
import { SHA256 } from '../sha/index.ts';

export interface Digest {
  digest: string;
  algorithm: 'sha-256';
}

export type Password = string | Digest;

export function digestOf(password: Password): Digest {
  return typeof password === 'string' ? { digest: SHA256(password), algorithm: 'sha-256' } : password;
}
