/** Works out a document's next version. The old one is never touched, so a refused update changes nothing. */
import { setField } from '../ddp-common/documents.ts';
import { EJSON } from '../ejson/index.ts';
import { refuse } from './errors.ts';
import { checkFieldNames } from './field-names.ts';
import { compileSelector } from './selector.ts';
import type { Document, Modifier, Rules } from './types.ts';
import { CREATING, REMOVING } from './update-operators.ts';
import { findSlots, type PathContext } from './update-paths.ts';
import type { ValueTest } from './value-tests.ts';
import { isObject, isOperators, same } from './values.ts';

export interface UpdateContext {
  rules: Rules;
  /** The element that the selector matched, for `$`. */
  position?: number;
  arrayFilters?: Document[];
  /** True for the new document of an upsert. */
  inserting?: boolean;
}

/** True if the modifier is a whole new document. */
export const isReplacement = (modifier: Modifier): boolean =>
  !Array.isArray(modifier) && !isOperators(modifier);

/** The name that a filter is about: `item` in `{ 'item.n': 1 }`. */
function subjectOf(filter: Document): string {
  const [key = '', condition] = Object.entries(filter)[0] ?? [];
  return key.startsWith('$') && Array.isArray(condition)
    ? subjectOf(condition[0] as Document)
    : key.split('.')[0]!;
}

function compileFilters(filters: Document[], rules: Rules): Map<string, ValueTest> {
  return new Map(
    filters.map((filter) => {
      const name = subjectOf(filter);
      const { test } = compileSelector(filter, rules);
      return [name, (element) => test({ [name]: element }, {})];
    }),
  );
}

/** MongoDB refuses an update that names one field twice, or a field and a part of it. */
function checkConflicts(modifier: Document): void {
  const paths = Object.values(modifier).flatMap((fields) => (isObject(fields) ? Object.keys(fields) : []));
  const prefixes = paths.map((path) => `${path}.`).sort();
  prefixes.forEach((prefix, index) => {
    const next = prefixes[index + 1];
    if (next?.startsWith(prefix)) {
      refuse(`Updating the path '${next.slice(0, -1)}' would create a conflict at '${prefix.slice(0, -1)}'`);
    }
  });
}

function rename(document: Document, from: string, to: unknown, context: PathContext): void {
  if (typeof to !== 'string') refuse('$rename target must be a string');
  if (to === from) refuse('$rename source must differ from target');
  const [source] = findSlots(document, from, false, context);
  const value = source?.value;
  if (!source || value === undefined) return;
  source.clear();
  const [target] = findSlots(document, to, true, context);
  if (!target || Array.isArray(source.holder) || Array.isArray(target.holder)) {
    refuse('$rename does not work on the elements of an array');
  }
  target.value = value;
}

function applyOperators(document: Document, modifier: Document, update: UpdateContext): Document {
  const { rules, position } = update;
  const context = { rules, position, filters: compileFilters(update.arrayFilters ?? [], rules) };
  if (rules.mongodb) checkConflicts(modifier);
  const next = EJSON.clone(document);
  for (const [written, fields] of Object.entries(modifier)) {
    if (written === '$setOnInsert' && !update.inserting) continue;
    const name = written === '$setOnInsert' ? '$set' : written;
    const operator = CREATING[name] ?? REMOVING[name];
    if (!operator && name !== '$rename') refuse(`Invalid modifier specified ${name}`);
    if (!isObject(fields)) refuse(`Modifier ${written} needs an object of fields`);
    for (const [path, operand] of Object.entries(fields)) {
      if (!operator) rename(next, path, operand, context);
      else {
        for (const slot of findSlots(next, path, name in CREATING, context)) {
          operator(slot, EJSON.clone(operand), rules);
          if (!rules.mongodb) checkFieldNames(slot.value);
        }
      }
    }
  }
  return next;
}

export function applyModifier(document: Document, modifier: Modifier, context: UpdateContext): Document {
  const { rules } = context;
  let next: Document;
  if (Array.isArray(modifier) && rules.pipeline) next = rules.pipeline(document, modifier);
  else if (!isObject(modifier)) refuse('Modifier must be an object');
  else if (isOperators(modifier)) next = applyOperators(document, modifier, context);
  else {
    if (!rules.mongodb) checkFieldNames(modifier);
    next = { _id: document._id };
    for (const [key, value] of Object.entries(modifier)) {
      if (key !== '_id' || value !== undefined) setField(next, key, EJSON.clone(value));
    }
  }
  if (document._id !== undefined && !same(next._id, document._id)) {
    refuse(
      `Mod on _id not allowed: the (immutable) field '_id' of ${EJSON.stringify(document._id)} cannot change`,
    );
  }
  return next;
}
