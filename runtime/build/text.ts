/**
 * The one place where bytes become text. A file saved with a byte-order mark, as UTF-16, with CRLF
 * or in windows-1252 gives the same string as the clean UTF-8 file would.
 */
import { toBase64 as bytesToBase64 } from '../meteor/ejson/base64.ts';
import type { FileContent } from './types.ts';

const textExtensions =
  /\.(?:[cm]?[jt]sx?|json|html?|css|less|s[ac]ss|styl|coffee|md|markdown|txt|csv|tsv|xml|svg|ya?ml)$/i;
const binaryExtensions =
  /\.(?:png|jpe?g|gif|webp|avif|ico|bmp|tiff?|pdf|zip|t?gz|woff2?|[ot]tf|eot|mp[34]|ogg|wav|webm|wasm|bin)$/i;

/** What windows-1252 has at 0x80 to 0x9F. Some releases of Node decode that range as Latin-1. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SAMPLE_BYTES = 4096;

/** Without a mark, UTF-16 shows as zero bytes on one side of many pairs, and hardly any on the other. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 !== 0) return null;
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
  let first = 0;
  let second = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[pair * 2] === 0) first++;
    if (bytes[pair * 2 + 1] === 0) second++;
  }
  if (second > pairs / 4 && first <= second / 8) return 'utf-16le';
  if (first > pairs / 4 && second <= first / 8) return 'utf-16be';
  return null;
}

function asUnicode(bytes: Uint8Array): string | null {
  const order = utf16Order(bytes);
  try {
    return new TextDecoder(order ?? 'utf-8', { fatal: !order }).decode(bytes);
  } catch {
    return null;
  }
}

/** UTF-8 with a few stray bytes stays UTF-8. Anything else is taken for windows-1252. */
function guess(bytes: Uint8Array): string {
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const wide = lenient.replace(/\p{ASCII}+/gu, '');
  const isMostlySound = wide.replaceAll('\uFFFD', '').length * 2 > wide.length;
  if (isMostlySound || lenient.startsWith('\uFEFF')) return lenient;
  const latin = new TextDecoder('latin1').decode(bytes);
  return latin.replace(/[\x80-\x9f]/g, (char) => windows1252.charAt(char.charCodeAt(0) - 0x80));
}

const decode = (bytes: Uint8Array): string => asUnicode(bytes) ?? guess(bytes);

/** What to tell the owner of a text whose encoding had to be guessed, or `null` if it had not. */
export function encodingDoubt(bytes: Uint8Array): string | null {
  return asUnicode(bytes) === null
    ? 'It is not valid UTF-8, so its encoding was guessed. If letters look wrong, save it as UTF-8.'
    : null;
}

/** Gives text with no byte-order mark and with LF line ends, from bytes or from a string. */
export function decodeText(content: FileContent): string {
  const text = typeof content === 'string' ? content : decode(content);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** A known extension decides; otherwise a file is text unless it starts with control characters in it. */
export function isText(path: string, bytes: Uint8Array): boolean {
  if (textExtensions.test(path)) return true;
  if (binaryExtensions.test(path)) return false;
  // eslint-disable-next-line no-control-regex
  return !/[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(decode(bytes.subarray(0, SAMPLE_BYTES)));
}

/** A file as a project holds it: clean text, or else its bytes untouched. */
export function toFileContent(path: string, bytes: Uint8Array): FileContent {
  return isText(path, bytes) ? decodeText(bytes) : bytes;
}

/** A file's bytes. Text becomes UTF-8. */
export function toBytes(content: FileContent): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** A file's bytes in base64. */
export function toBase64(content: FileContent): string {
  return bytesToBase64(toBytes(content));
}
