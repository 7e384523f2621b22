/** Turns `fields` into a function that trims a document. The result shares its values with the original. */
import { setField } from '../ddp-common/documents.ts';
import { refuse } from './errors.ts';
import { compileElementTest, type Matcher, type Trace } from './selector.ts';
import type { Document, Rules } from './types.ts';
import { isObject } from './values.ts';

export type Projection = (document: Document) => Document;

/** What becomes of a named field; `undefined` leaves it out. */
type Leaf = (value: unknown, document: Document) => unknown;
type Tree = Map<string, Tree | Leaf>;

function plant(tree: Tree, path: string, leaf: Leaf): void {
  const keys = path.split('.');
  const last = keys.pop()!;
  const collide = (): never => refuse(`Path collision at ${path}: name a field or its parts, not both.`);
  for (const key of keys) {
    const next = tree.get(key) ?? (new Map() as Tree);
    if (typeof next === 'function') return collide();
    tree.set(key, next);
    tree = next;
  }
  if (tree.has(last)) collide();
  tree.set(last, leaf);
}

function trim(value: unknown, tree: Tree, including: boolean, document: Document): unknown {
  if (Array.isArray(value)) {
    return value
      .map((element) => trim(element, tree, including, document))
      .filter((kept) => kept !== undefined);
  }
  if (!isObject(value)) return including ? undefined : value;
  const result: Document = {};
  for (const key of Object.keys(value)) {
    const rule = tree.get(key);
    let kept = value[key];
    if (rule)
      kept = typeof rule === 'function' ? rule(kept, document) : trim(kept, rule, including, document);
    if (kept !== undefined && (rule || !including)) setField(result, key, kept);
  }
  return result;
}

function slice(operand: unknown): Leaf {
  const [skip, count] = (
    Array.isArray(operand) ? operand : Number(operand) < 0 ? [operand] : [0, operand]
  ) as [number, number?];
  return (value) => (Array.isArray(value) ? value.slice(skip).slice(0, count) : value);
}

const onlyElement =
  (find: (list: unknown[], document: Document) => number): Leaf =>
  (value, document) => {
    const index = Array.isArray(value) ? find(value, document) : -1;
    return index < 0 ? undefined : [(value as unknown[])[index]];
  };

/** One entry of `fields`. `includes` is `null` for `$slice`, which goes with either kind of projection. */
function compileField(
  path: string,
  rule: unknown,
  matcher: Matcher,
  rules: Rules,
): { path: string; leaf: Leaf; includes: boolean | null } {
  if (!rules.mongodb) {
    if (path.split('.').includes('$')) refuse("Minimongo doesn't support $ operator in projections yet.");
    if (isObject(rule) && /^\$/.test(Object.keys(rule)[0] ?? '')) {
      refuse("Minimongo doesn't support operators in projections yet.");
    }
  } else if (path.endsWith('.$')) {
    const leaf = onlyElement((_, document) => {
      const trace: Trace = {};
      matcher.test(document, trace);
      return trace.position ?? -1;
    });
    return { path: path.slice(0, -2), leaf, includes: true };
  } else if (isObject(rule) && '$slice' in rule) {
    return { path, leaf: slice(rule.$slice), includes: null };
  } else if (isObject(rule) && isObject(rule.$elemMatch)) {
    const test = compileElementTest(rule.$elemMatch, rules);
    return { path, leaf: onlyElement((list) => list.findIndex(test)), includes: true };
  }
  if (rule !== 0 && rule !== 1 && typeof rule !== 'boolean') {
    refuse('Projection values should be one of 1, 0, true, or false');
  }
  return { path, leaf: (value) => (rule ? value : undefined), includes: Boolean(rule) };
}

/** `null` when every field is kept. */
export function compileProjection(fields: unknown, matcher: Matcher, rules: Rules): Projection | null {
  if (!fields) return null;
  if (!isObject(fields)) refuse('fields option must be an object');
  const entries = Object.entries(fields).map(([path, rule]) => compileField(path, rule, matcher, rules));
  if (!entries.length) return null;

  // `_id` is kept unless it is named, and may be left out of a projection that includes.
  const id = entries.find(({ path }) => path === '_id');
  const deciding = entries.filter((entry) => entry.includes !== null && entry !== id);
  if (id && (!deciding.length || (id.includes && !rules.mongodb))) deciding.push(id);
  const including = deciding[0]?.includes ?? false;
  if (deciding.some(({ includes }) => includes !== including)) {
    refuse('You cannot currently mix including and excluding fields.');
  }

  const tree: Tree = new Map();
  for (const { path, leaf } of entries) plant(tree, path, leaf);
  if (!id) tree.set('_id', (value) => value);
  return (document) => trim(document, tree, including, document) as Document;
}
