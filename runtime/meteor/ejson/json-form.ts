/**
 * EJSON's JSON form. A value that JSON lacks becomes an object with a `$` tag; a plain object that
 * looks like one is wrapped in `$escape`. So `fromJSONValue` always undoes `toJSONValue`.
 */
import type { Json, JsonObject } from '../host.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { customTypes, isBinary, isCustom, mapValues } from './values.ts';

/** Deeper than this, a value is taken to contain itself. */
const DEPTH_LIMIT = 1000;

type Tag = '$date' | '$InfNaN' | '$binary' | '$escape' | '$regexp' | '$type';

function tagOf(object: object): Tag | undefined {
  const keys = Object.keys(object);
  const [key] = keys;
  if (keys.length > 2 || !key?.startsWith('$')) return undefined;
  if (keys.length === 1) {
    return key === '$date' || key === '$InfNaN' || key === '$binary' || key === '$escape' ? key : undefined;
  }
  if (keys.includes('$regexp') && keys.includes('$flags')) return '$regexp';
  return keys.includes('$type') && keys.includes('$value') ? '$type' : undefined;
}

/** `undefined` and functions pass through, for `JSON.stringify` to leave out. */
export function toJSONValue(value: unknown): Json {
  return encode(value, 0);
}

function encode(value: unknown, depth: number): Json {
  if (typeof value === 'number' && !Number.isFinite(value)) return { $InfNaN: Math.sign(value) || 0 };
  if (typeof value !== 'object' || value === null) return value as Json;
  if (depth > DEPTH_LIMIT) throw new Error('Converting circular structure to JSON');
  if (Array.isArray(value)) return value.map((item) => encode(item, depth + 1));
  if (value instanceof Date) return { $date: value.getTime() };
  if (value instanceof RegExp) return { $regexp: value.source, $flags: value.flags };
  if (isBinary(value)) return { $binary: toBase64(value) };
  if (isCustom(value)) return { $type: value.typeName(), $value: value.toJSONValue() };
  const fields = mapValues(value, (field) => encode(field, depth + 1));
  return tagOf(value) ? { $escape: fields } : fields;
}

export function fromJSONValue(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJSONValue);
  const object = json as JsonObject;
  switch (tagOf(object)) {
    case '$date':
      return new Date(object.$date as number);
    case '$InfNaN':
      return Number(object.$InfNaN) / 0;
    case '$binary':
      return fromBase64(String(object.$binary));
    case '$regexp':
      return new RegExp(
        String(object.$regexp),
        [...'gimsuy'].filter((flag) => `${object.$flags}`.includes(flag)).join(''),
      );
    case '$escape':
      return mapValues(Object(object.$escape), fromJSONValue);
    case '$type': {
      const revive = customTypes.get(String(object.$type));
      if (!revive) throw new Error(`Custom EJSON type ${String(object.$type)} is not defined`);
      return revive(object.$value as Json);
    }
    default:
      return mapValues(object, fromJSONValue);
  }
}
