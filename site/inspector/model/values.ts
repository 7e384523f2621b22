/** Reads values in EJSON's JSON form. However large or deep a value is, nothing here recurses far. */
import type { Json, JsonObject } from '../../../runtime/meteor/host.ts';
import { clip, formatBytes } from './text.ts';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `undefined` when the text is not JSON. */
export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** A field of an object, never one that it inherits. */
export function field(value: Json | undefined, key: string): Json | undefined {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export const list = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);

/** An id or a name from a frame, short enough to keep. Anything but a string gives `''`. */
export const word = (value: Json | undefined): string => (typeof value === 'string' ? clip(value, 200) : '');

/** How a date, binary data or another EJSON type reads. `null` for a plain value. */
export function typedText(value: Json): string | null {
  if (!isObject(value)) return null;
  const { $date, $binary, $InfNaN, $regexp, $flags, $type, $value } = value;
  const only = (keys: number) => Object.keys(value).length === keys;
  if (typeof $date === 'number' && only(1)) return `Date(${new Date($date).toJSON() ?? 'invalid'})`;
  if (typeof $InfNaN === 'number' && only(1)) return String($InfNaN * Infinity);
  if (typeof $binary === 'string' && only(1)) {
    const padding = $binary.endsWith('==') ? 2 : $binary.endsWith('=') ? 1 : 0;
    return `Binary(${formatBytes(Math.max(0, Math.floor($binary.length * 0.75) - padding))})`;
  }
  if (typeof $regexp === 'string' && typeof $flags === 'string' && only(2))
    return `/${word($regexp)}/${word($flags)}`;
  if ($type === 'oid' && typeof $value === 'string' && only(2)) return `ObjectID("${word($value)}")`;
  return null;
}

/** The named parts of an array or object, with EJSON's `$escape` wrapper taken off. */
export function contents(value: JsonObject | Json[]): JsonObject | Json[] {
  const escaped = field(value, '$escape');
  return isObject(escaped) && Object.keys(value).length === 1 ? escaped : value;
}

export const keyText = (key: string): string =>
  /^[\p{L}_$][\p{L}\d_$]{0,60}$/u.test(key) ? key : JSON.stringify(clip(key, 60));

/** A value on one line, as JavaScript would write it, in about `room` characters. */
export function brief(value: Json | undefined, room = 60): string {
  if (typeof value === 'string') return JSON.stringify(clip(value, Math.max(room, 12)));
  if (typeof value !== 'object' || value === null) return String(value);
  const typed = typedText(value);
  if (typed) return typed;
  const inner = contents(value);
  const parts: string[] = [];
  let left = room - 4;
  for (const key of Array.isArray(inner) ? inner.keys() : Object.keys(inner)) {
    if (left <= 0) {
      parts.push('…');
      break;
    }
    const label = typeof key === 'string' ? `${keyText(key)}: ` : '';
    const part = label + brief((inner as JsonObject)[key], left - label.length);
    parts.push(part);
    left -= part.length + 2;
  }
  if (Array.isArray(inner)) return `[${parts.join(', ')}]`;
  return parts.length ? `{ ${parts.join(', ')} }` : '{}';
}

/** The arguments of a call, without brackets. */
export const briefArguments = (params: Json | undefined, room = 80): string =>
  brief(list(params), room).slice(1, -1);

/** How `copy` stands to `original`: `part` when it lacks some nested fields and agrees on the rest. */
export function compareValues(original: Json, copy: Json): 'same' | 'part' | 'different' {
  let result: 'same' | 'part' = 'same';
  const pairs: [Json | undefined, Json | undefined][] = [[original, copy]];
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [whole, part] = pair;
    if (whole === part) continue;
    if (Array.isArray(whole) && Array.isArray(part) && whole.length === part.length) {
      whole.forEach((item, index) => pairs.push([item, part[index]]));
    } else if (isObject(whole) && isObject(part)) {
      const keys = Object.keys(part);
      if (keys.length < Object.keys(whole).length) result = 'part';
      for (const key of keys) pairs.push([field(whole, key), part[key]]);
    } else return 'different';
  }
  return result;
}

/** What sort of value this is, for its colour. Only a `nested` one has parts to open. */
export function sortOf(value: Json): 'string' | 'number' | 'word' | 'typed' | 'nested' {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'number';
  if (typeof value !== 'object' || value === null) return 'word';
  return typedText(value) ? 'typed' : 'nested';
}
