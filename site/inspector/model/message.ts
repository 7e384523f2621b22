/** Reads a frame's text as a DDP message. Any text at all gives an answer. */
import type { Json, JsonObject } from '../../../runtime/meteor/host.ts';
import { clip } from './text.ts';
import { DATA_KINDS } from './types.ts';
import { brief, field, isObject, parseJson, word } from './values.ts';

export interface Message {
  /** The value of `msg`, or `invalid`. */
  kind: string;
  /** Empty when the text is not a JSON object. */
  body: JsonObject;
  collection: string;
  /** For a write to a collection, which travels as a call such as `/sales/update`. */
  operation: 'insert' | 'update' | 'remove' | null;
  failed: boolean;
}

const COLLECTION_METHOD = /^\/(.+)\/(insert|update|remove)(?:Async)?$/;

export function readMessage(text: string): Message {
  const parsed = parseJson(text);
  const body = isObject(parsed) ? parsed : {};
  const kind = clip(word(body.msg), 24) || 'invalid';
  const write = kind === 'method' ? COLLECTION_METHOD.exec(word(body.method)) : null;
  const refused = (kind === 'result' || kind === 'nosub') && body.error !== undefined;
  return {
    kind,
    body,
    collection: write?.[1] ?? (DATA_KINDS.includes(kind) ? word(body.collection) : ''),
    operation: (write?.[2] as Message['operation'] | undefined) ?? null,
    failed: refused || kind === 'error' || kind === 'failed' || kind === 'invalid',
  };
}

/** Reads what it can from the beginning of a frame: the short strings that come before anything else. */
export function readBeginning(text: string): Message {
  const strings = /^\{("\w+":"[^"\\]{0,200}",)+/.exec(text)?.[0];
  return readMessage(strings ? `${strings.slice(0, -1)}}` : '');
}

/** A `Meteor.Error` as Meteor words it: `Access denied [403]`. */
export function errorText(error: Json | undefined): string {
  const name = field(error, 'error');
  if (typeof name !== 'string' && typeof name !== 'number') return brief(error);
  return clip(`${word(field(error, 'reason'))} [${name}]`.trim(), 160);
}
