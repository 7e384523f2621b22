/**
 * DDP messages as text. Reading a frame takes time in proportion to its length, and gives either a
 * message or a `FrameError`. `params`, `result` and `fields` are EJSON; the rest is plain JSON.
 */
import { EJSON } from '../ejson/index.ts';
import type { Json } from '../host.ts';
import { setField, type Fields } from './documents.ts';

/** In UTF-16 code units, as `String.length` counts. */
export const MAX_FRAME_LENGTH = 16 * 1024 * 1024;
/** Arrays and objects inside each other. MongoDB stops a document at 100. */
export const MAX_FRAME_DEPTH = 128;

/** In order of preference. */
export const DDP_VERSIONS = ['1', 'pre2', 'pre1'];

/** Nothing in a message that was read can be trusted to have its proper type. */
export type Message = Record<string, unknown>;

/** Its message is the `reason` to give the sender. */
export class FrameError extends Error {}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > MAX_FRAME_DEPTH) return true;
  }
  return false;
}

function withinLimits(text: string): string {
  if (text.length > MAX_FRAME_LENGTH)
    throw new FrameError(`Frame is longer than ${MAX_FRAME_LENGTH} characters`);
  if (text.length > MAX_FRAME_DEPTH && nestsTooDeeply(text)) {
    throw new FrameError(`Frame nests deeper than ${MAX_FRAME_DEPTH} levels`);
  }
  return text;
}

function parseObject(text: string): Message {
  try {
    const value: unknown = JSON.parse(text);
    // An array has no `msg`, and is refused for that.
    if (typeof value === 'object' && value) return value as Message;
  } catch {
    // Text that is not JSON gets the same answer as JSON that is not an object.
  }
  throw new FrameError('Bad request');
}

/** The names in `cleared` become `undefined` entries of `fields`. */
export function readFrame(text: string): Message {
  const message = parseObject(withinLimits(text));
  try {
    for (const key of ['params', 'result']) {
      if (key in message) message[key] = EJSON.fromJSONValue(message[key] as Json);
    }
    if (isRecord(message.fields) || isStrings(message.cleared)) {
      const fields: Fields = isRecord(message.fields) ? message.fields : {};
      for (const key of Object.keys(fields)) setField(fields, key, EJSON.fromJSONValue(fields[key] as Json));
      if (isStrings(message.cleared)) for (const key of message.cleared) setField(fields, key, undefined);
      message.fields = fields;
      delete message.cleared;
    }
  } catch (cause) {
    throw new FrameError('Parse error', { cause });
  }
  return message;
}

/** Throws a `FrameError` rather than write what the other end would refuse. */
export function writeFrame({ fields, ...frame }: Message): string {
  for (const key of ['params', 'result']) if (key in frame) frame[key] = EJSON.toJSONValue(frame[key]);
  const cleared: string[] = [];
  for (const [key, value] of Object.entries(fields ?? {})) {
    if (value === undefined) cleared.push(key);
    else setField((frame.fields ??= {}) as Fields, key, EJSON.toJSONValue(value));
  }
  return withinLimits(JSON.stringify(cleared.length > 0 ? { ...frame, cleared } : frame));
}
