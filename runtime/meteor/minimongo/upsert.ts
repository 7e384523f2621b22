/** The document that an upsert inserts: what the selector says it must equal, and then the modifier. */
import { refuse } from './errors.ts';
import { isId } from './object-id.ts';
import type { Document, Modifier, Selector } from './types.ts';
import { applyModifier, isReplacement, type UpdateContext } from './update.ts';
import { isObject, isOperators } from './values.ts';

function* equalities(selector: Document): Generator<[path: string, value: unknown]> {
  for (const [key, condition] of Object.entries(selector)) {
    if (key === '$and' || (key === '$or' && (condition as Document[]).length === 1)) {
      for (const part of condition as Document[]) yield* equalities(part);
    } else if (key.startsWith('$') || condition instanceof RegExp) continue;
    else if (!isOperators(condition)) yield [key, condition];
    else if ('$eq' in condition) yield [key, condition.$eq];
    else if (Array.isArray(condition.$all)) for (const value of condition.$all) yield [key, value];
  }
}

export function upsertedDocument(selector: Selector, modifier: Modifier, context: UpdateContext): Document {
  const fields = new Map<string, unknown>();
  for (const [path, value] of isId(selector)
    ? [['_id', selector]]
    : isObject(selector)
      ? equalities(selector)
      : []) {
    if (fields.has(path as string))
      refuse(`cannot infer query fields to set, path '${path}' is matched twice`);
    if (path !== '_id' || value) fields.set(path as string, value);
  }
  const inserting = { ...context, inserting: true };
  const seed = isReplacement(modifier)
    ? { _id: fields.get('_id') }
    : applyModifier({}, { $set: Object.fromEntries(fields) }, inserting);
  return applyModifier(seed, modifier, inserting);
}
