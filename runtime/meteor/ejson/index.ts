/**
 * ## EJSON
 *
 * `import { EJSON } from 'meteor/ejson'`. JSON with dates, bytes, regular expressions, `NaN`, the
 * infinities and types of your own. All that crosses DDP is EJSON.
 */
import type { Json, JsonObject } from '../host.ts';
import { fromJSONValue, toJSONValue } from './json-form.ts';
import { clone, customTypes, equals, isBinary } from './values.ts';

export { fromBase64, toBase64 } from './base64.ts';
export { isCustom, mapValues, setOwn, type CustomValue } from './values.ts';

/** Written out key by key, since an object would put keys that look like numbers first. */
function canonical(json: Json, indent: string, margin: string): string | undefined {
  if (typeof json !== 'object' || json === null) return JSON.stringify(json);
  const inner = margin + indent;
  const entries = (object: JsonObject): string[] =>
    Object.keys(object)
      .sort()
      .flatMap((key) => {
        const text = canonical(object[key] as Json, indent, inner);
        return text === undefined ? [] : `${JSON.stringify(key)}:${indent && ' '}${text}`;
      });
  const [open, parts, close] = Array.isArray(json)
    ? ['[', Array.from(json, (item) => canonical(item, indent, inner) ?? 'null'), ']']
    : ['{', entries(json), '}'];
  if (!indent || parts.length === 0) return open + parts.join(',') + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
}

export const EJSON = {
  /**
   * ### EJSON.stringify
   *
   * `EJSON.stringify(value, [{ indent, canonical }])` gives text. `indent` is `true`, a number of
   * spaces or a string; `canonical` sorts the keys.
   */
  stringify(value: unknown, options?: { indent?: boolean | number | string; canonical?: boolean }): string {
    const json = toJSONValue(value);
    if (!options?.indent && !options?.canonical) return JSON.stringify(json);
    const width = options.indent === true ? 2 : options.indent || 0;
    const indent = typeof width === 'number' ? ' '.repeat(width) : width;
    return options.canonical ? (canonical(json, indent, '') as string) : JSON.stringify(json, null, indent);
  },

  /**
   * ### EJSON.parse
   *
   * `EJSON.parse(text)` undoes `EJSON.stringify`.
   */
  parse(text: string): unknown {
    if (typeof text !== 'string') throw new Error('EJSON.parse argument should be a string');
    return fromJSONValue(JSON.parse(text));
  },

  /**
   * ### EJSON.toJSONValue
   *
   * `EJSON.toJSONValue(value)` gives the plain JSON value that stands for `value`.
   */
  toJSONValue,

  /**
   * ### EJSON.fromJSONValue
   *
   * `EJSON.fromJSONValue(json)` undoes `EJSON.toJSONValue`.
   */
  fromJSONValue,

  /**
   * ### EJSON.clone
   *
   * `EJSON.clone(value)` makes a deep copy.
   */
  clone,

  /**
   * ### EJSON.equals
   *
   * `EJSON.equals(a, b, [{ keyOrderSensitive }])` compares by content.
   */
  equals,

  /**
   * ### EJSON.isBinary
   *
   * `EJSON.isBinary(value)` is true for a `Uint8Array`.
   */
  isBinary,

  /**
   * ### EJSON.newBinary
   *
   * `EJSON.newBinary(length)` makes that many zero bytes.
   */
  newBinary: (length: number): Uint8Array => new Uint8Array(length),

  /**
   * ### EJSON.addType
   *
   * `EJSON.addType(name, revive)` adds a type. Its instances have `typeName()` and `toJSONValue()`,
   * and may have `clone()` and `equals(other)`. `revive(json)` makes one from its JSON value.
   */
  addType(name: string, revive: (json: Json) => unknown): void {
    if (customTypes.has(name)) throw new Error(`Type ${name} already present`);
    customTypes.set(name, revive);
  },
};
