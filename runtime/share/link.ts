/**
 * A share link holds a whole project after its `#`: `v1=`, then base64url of raw-deflated UTF-8 JSON,
 * `{ files: { path: text }, binary?: { path: base64 }, clients?: 1–4, open?: path }`.
 * A browser never sends that part to a server.
 */
import { deflateSync } from 'fflate';
import { decodeText } from '../build/text.ts';
import type { FileContent, ProjectFiles } from '../build/types.ts';
import { fromBase64, toBase64 } from '../meteor/ejson/base64.ts';
import { inflateWithin } from './inflate.ts';
import { checkCount, fileAndFolder, MAX_BYTES, safePath, ShareError, tooLarge } from './rules.ts';

export interface SharedProject {
  files: ProjectFiles;
  clients: number;
  open: string | null;
}

const VERSION = 1;

/** Several chat tools cut or refuse a message that is longer. */
export const CHAT_LINK_LENGTH = 2000;
/** Chromium opens no longer address. */
export const BROWSER_LINK_LENGTH = 2 * 1024 * 1024;

export const isShareFragment = (fragment: string): boolean => /^v\d+=/.test(fragment);

/** The part of a link after `#`. */
export function encodeLink({ files, clients, open }: SharedProject): string {
  checkCount('This project', files.size);
  const entries = [...files];
  const binary = entries.flatMap(([path, content]) =>
    typeof content === 'string' ? [] : [[path, toBase64(content)]],
  );
  const json = new TextEncoder().encode(
    JSON.stringify({
      files: Object.fromEntries(entries.filter(([, content]) => typeof content === 'string')),
      binary: binary.length > 0 ? Object.fromEntries(binary) : undefined,
      clients: clients > 1 ? clients : undefined,
      open: open ?? undefined,
    }),
  );
  if (json.length > MAX_BYTES) throw tooLarge('A link to this project');
  const base64 = toBase64(deflateSync(json, { level: 9 }));
  return `v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

const damaged = (detail: string): ShareError =>
  new ShareError(`This link is damaged: ${detail}. Ask for it again.`);

/** Throws a `ShareError` that tells a cut-off link from a damaged, a newer and an oversized one. */
export function decodeLink(fragment: string): SharedProject {
  const [prefix, version] = /^v(\d+)=/.exec(fragment) ?? [];
  if (!prefix || Number(version) < VERSION) throw damaged('it does not start with v1=');
  if (Number(version) > VERSION) {
    throw new ShareError(
      `This link was made by a newer version of Bolide (format ${version}). Reload, or open it on the site that made it.`,
    );
  }
  const unpacked = inflateWithin(packedBytes(fragment.slice(prefix.length)), MAX_BYTES);
  if (unpacked.ok) return readProject(unpacked.bytes);
  if (unpacked.fault === 'too-large') throw tooLarge('This link');
  if (unpacked.fault === 'damaged') throw damaged('its data does not unpack');
  throw new ShareError(
    'This link is cut off: its end is missing. Chat and mail tools often shorten long links, so ask for the project as a file.',
  );
}

function packedBytes(text: string): Uint8Array {
  if (text.length > 2 * MAX_BYTES) throw tooLarge('This link');
  // Mail wraps long lines, and a link at the end of a sentence picks up its punctuation.
  const digits = text
    .replace(/\s|%(?:20|0A|0D|3D)|=/gi, '')
    .replace(/(?:[.,;)>]|%3E|%E2%80%A6|…){1,4}$/i, '');
  if (/[^\w-]/.test(digits)) throw damaged('it holds characters that no link has');
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  return fromBase64(whole.replaceAll('-', '+').replaceAll('_', '/'));
}

function textEntries(value: unknown, name: string): [string, string][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw damaged(`it has no list of ${name}`);
  const entries = Object.entries(value);
  if (entries.some(([, text]) => typeof text !== 'string')) throw damaged(`one of its ${name} is not text`);
  return entries;
}

function readProject(bytes: Uint8Array): SharedProject {
  let json: Record<string, unknown> | null;
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw damaged('what it unpacks to is not a project');
  }
  const text = textEntries(json?.files, 'files');
  const binary = textEntries(json?.binary ?? {}, 'binary files');
  checkCount('This link', text.length + binary.length);

  const files = new Map<string, FileContent>();
  const add = (given: string, content: FileContent): void => {
    const path = safePath(given);
    if (!path)
      throw new ShareError(
        `This link is refused: the path “${given.slice(0, 80)}” is not inside the project.`,
      );
    if (files.has(path)) throw damaged(`it holds ${path} twice`);
    files.set(path, content);
  };
  for (const [path, content] of text) add(path, decodeText(content));
  for (const [path, base64] of binary) add(path, readBinary(path, base64));
  const both = fileAndFolder(new Set(files.keys()));
  if (both) throw damaged(`${both} is both a file and a folder`);

  const clients = json?.clients ?? 1;
  if (clients !== 1 && clients !== 2 && clients !== 3 && clients !== 4)
    throw damaged('its number of clients is not 1, 2, 3 or 4');
  const open = typeof json?.open === 'string' ? safePath(json.open) : null;
  return { files, clients, open: open !== null && files.has(open) ? open : null };
}

function readBinary(path: string, base64: string): Uint8Array {
  try {
    return fromBase64(base64);
  } catch {
    throw damaged(`${path.slice(0, 80)} is not base64`);
  }
}
