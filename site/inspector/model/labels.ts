/** Gives documents the names that a person would: `US Central`, where a frame has only an id. */
import type { Json } from '../../../runtime/meteor/host.ts';
import { BoundedMap } from './bounded.ts';
import { clip } from './text.ts';
import { isObject } from './values.ts';

const NAMING_KEY = /^(name|title|label|username|caption|text)$/i;
const ID_KEY = /^(_?id|owner|createdBy)$|(Id|_id)$/;
/** A generated id, a digest or a URL. */
const MACHINE_TEXT = /^(?:[A-Za-z0-9]{17}|[0-9a-f-]{24,}|(?:data|https?):.*|\$2[aby]\$.*)$/s;

/** The field that best names a document, and its text. */
export function nameOf(fields: Json | undefined): { key: string; text: string } | null {
  if (!isObject(fields)) return null;
  const keys = Object.keys(fields).slice(0, 30);
  const text = (key: string) => (typeof fields[key] === 'string' ? clip(fields[key], 40).trim() : '');
  const key =
    keys.find((key) => NAMING_KEY.test(key) && text(key)) ??
    keys.find((key) => !ID_KEY.test(key) && text(key) && !MACHINE_TEXT.test(text(key)));
  return key === undefined ? null : { key: clip(key, 200), text: text(key) };
}

export const documentKey = (collection: string, id: string): string => `${collection}\n${id}`;

export class Labels {
  #names = new BoundedMap<string, { key: string; text: string }>(20_000);

  /** `undefined` for a document that has shown no name. */
  get(collection: string, id: string): string | undefined {
    return this.#names.get(documentKey(collection, id))?.text;
  }

  /** Takes a name from a new document, or follows a change to the field that gave one. */
  learn(collection: string, id: string, fields: Json | undefined, isNew: boolean): void {
    const name = nameOf(fields);
    const key = documentKey(collection, id);
    if (name && (isNew || this.#names.get(key)?.key === name.key)) this.#names.set(key, name);
  }
}
