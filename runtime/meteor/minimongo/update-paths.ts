/** Finds the places in a document that an update's path names: `a.b`, `list.2`, `list.$`, `list.$[]`. */
import { setField } from '../ddp-common/documents.ts';
import { refuse } from './errors.ts';
import { checkDepth } from './field-names.ts';
import type { Document, Rules } from './types.ts';
import type { ValueTest } from './value-tests.ts';
import { isIndex, isObject, own } from './values.ts';

/** MongoDB's limit on the nulls that are added to reach an index past the end of an array. */
const MAX_PADDING = 1_500_000;

/** One field of an object, or one element of an array. */
export class Slot {
  readonly holder: Document | unknown[];
  readonly key: string;

  constructor(holder: Document | unknown[], key: string) {
    this.holder = holder;
    this.key = key;
  }

  get value(): unknown {
    return own(this.holder as Document, this.key);
  }

  set value(value: unknown) {
    const { holder, key } = this;
    if (Array.isArray(holder)) {
      if (Number(key) - holder.length > MAX_PADDING)
        refuse(`can't backfill more than ${MAX_PADDING} elements`);
      while (holder.length < Number(key)) holder.push(null);
    }
    setField(holder as Document, key, value);
  }

  /** An element becomes `null`, so that the others keep their places. */
  clear(): void {
    if (!Array.isArray(this.holder)) delete this.holder[this.key];
    else if (Number(this.key) < this.holder.length) this.value = null;
  }
}

export interface PathContext {
  rules: Rules;
  /** The element that the selector matched. */
  position: number | undefined;
  /** The tests of `arrayFilters`, by name. */
  filters: ReadonlyMap<string, ValueTest>;
}

function indexesFor(
  list: unknown[],
  key: string,
  { rules, position, filters }: PathContext,
): string[] | null {
  if (isIndex(key)) return [String(Number(key))];
  if (key === '$') {
    if (position === undefined)
      refuse('The positional operator did not find the match needed from the query');
    return [String(position)];
  }
  const name = rules.mongodb ? /^\$\[(\w*)\]$/.exec(key)?.[1] : undefined;
  if (name === undefined) return null;
  const test = name
    ? (filters.get(name) ?? refuse(`No array filter found for identifier '${name}'`))
    : () => true;
  return list.flatMap((element, index) => (test(element) ? [String(index)] : []));
}

/** With `create`, missing objects on the way are made. Without it, a path that leads nowhere names nothing. */
export function findSlots(document: Document, path: string, create: boolean, context: PathContext): Slot[] {
  const keys = path.split('.');
  if (!path) refuse('An empty update path is not valid.');
  if (keys.includes(''))
    refuse(`The update path '${path}' contains an empty field name, which is not allowed.`);
  if (keys.indexOf('$') !== keys.lastIndexOf('$')) refuse("Too many positional (i.e. '$') elements");
  checkDepth(keys.length);

  const slotsIn = (holder: unknown, key: string): Slot[] => {
    if (Array.isArray(holder)) {
      const indexes = indexesFor(holder, key, context);
      if (!indexes && create) refuse(`can't append to array using string field name [${key}]`);
      return indexes?.map((index) => new Slot(holder, index)) ?? [];
    }
    if (create && key.startsWith('$')) refuse(`The path '${path}' needs an array before '${key}'.`);
    if (isObject(holder)) return [new Slot(holder, key)];
    return create ? refuse(`cannot use the part '${key}' to traverse ${JSON.stringify(holder)}`) : [];
  };

  let slots = slotsIn(document, keys[0]!);
  for (const key of keys.slice(1)) {
    slots = slots.flatMap((slot) => {
      if (create && slot.value === undefined) slot.value = {};
      return slotsIn(slot.value, key);
    });
  }
  return slots;
}
