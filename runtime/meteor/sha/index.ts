/** `import { SHA256 } from 'meteor/sha'`. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** The SHA-256 digest of a text's UTF-8 bytes, in lower-case hexadecimal. */
export function SHA256(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}
