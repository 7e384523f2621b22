/** Turns a selector into a test for documents. A selector that is wrong throws here, before any is read. */
import { wireId } from '../ddp-common/documents.ts';
import { EJSON } from '../ejson/index.ts';
import { compileNear } from './near.ts';
import { isId } from './object-id.ts';
import { compilePath, elementsOf, type Reached } from './paths.ts';
import type { Document, Rules, Selector } from './types.ts';
import { equalTo, like, oneOf, sizeIs, VALUE_OPERATORS, type ValueTest } from './value-tests.ts';
import { isObject, isOperators, own, same } from './values.ts';

/** What a match learns on the way. */
export interface Trace {
  /** The array element that matched, for `$` in an update. */
  position?: number;
  /** From the point of `$near`. */
  distance?: number;
}

type Test<Subject> = (subject: Subject, trace: Trace) => boolean;

export interface Matcher {
  test: Test<Document>;
  /** The wire id of the one document that can match, if the selector names it. */
  key: string | null;
}

const every = <Subject>(tests: Test<Subject>[]): Test<Subject> =>
  tests.length === 1 ? tests[0]! : (subject, trace) => tests.every((test) => test(subject, trace));

/** What fails to match says nothing about positions. */
const not =
  <Subject>(test: Test<Subject>): Test<Subject> =>
  (subject) =>
    !test(subject, {});

function found(trace: Trace, position: number | undefined): true {
  if (position !== undefined) trace.position = position;
  return true;
}

/** Passes if a reached value passes `whole`, or an element of a reached array passes `element`. */
const any =
  (whole: ValueTest, element: ValueTest | null = whole): Test<Reached[]> =>
  (reached, trace) =>
    reached.some(({ value, position, picked }) => {
      if (whole(value)) return found(trace, position);
      const index = element && Array.isArray(value) && !picked ? value.findIndex((one) => element(one)) : -1;
      return index >= 0 && found(trace, position ?? index);
    });

const isLogical = (key: string): boolean => /^\$(and|or|nor|where|comment|expr)$/.test(key);

/** The test that `$elemMatch` and `$pull` put to each element: operators for it, or a selector for its fields. */
export function compileElementTest(condition: Document, rules: Rules): ValueTest {
  if (Object.keys(condition).some((key) => key.startsWith('$') && !isLogical(key))) {
    const test = compileCondition(condition, rules);
    return (value) => test([{ value, picked: true }], {});
  }
  const test = compileFields(condition, rules);
  return (value) => (isObject(value) || Array.isArray(value)) && test(value as Document, {});
}

function compileAll(operand: unknown, rules: Rules): Test<Reached[]> {
  if (!Array.isArray(operand)) throw new Error('$all requires array');
  const tests = operand.map((wanted) => {
    if (isOperators(wanted) && !(rules.mongodb && wanted.$elemMatch))
      throw new Error('no $ expressions in $all');
    return compileCondition(wanted, rules);
  });
  return tests.length ? every(tests) : () => false;
}

function compileOperator(name: string, siblings: Document, rules: Rules): Test<Reached[]> {
  const operand = siblings[name];
  switch (name) {
    case '$ne':
      return not(any((rules.mongodb ? equalTo : like)(operand, rules)));
    case '$nin':
      return not(any(oneOf(operand, rules)));
    case '$not':
      return not(compileCondition(operand, rules));
    case '$exists':
      return (reached) => reached.some(({ value }) => value !== undefined) === Boolean(operand);
    case '$size':
      return any(sizeIs(operand), null);
    case '$all':
      return compileAll(operand, rules);
    case '$elemMatch':
      if (!isObject(operand)) throw new Error('$elemMatch need an object');
      return any(() => false, compileElementTest(operand, rules));
    case '$near': {
      const distanceTo = compileNear(operand, siblings);
      return (reached, trace) => {
        const distances = [...reached, ...elementsOf(reached)].map(({ value }) => distanceTo(value));
        return (trace.distance = distances.reduce((a, b) => Math.min(a, b), Infinity)) < Infinity;
      };
    }
    case '$options':
    case '$maxDistance': {
      const needed = name === '$options' ? '$regex' : '$near';
      if (!(needed in siblings)) throw new Error(`${name} needs a ${needed}`);
      return () => true;
    }
  }
  const test = VALUE_OPERATORS[name]?.(operand, rules, siblings);
  if (!test) throw new Error(`Unrecognized operator: ${name}`);
  // Minimongo gives an array the types of its elements, and not the type `array`.
  if (name === '$type' && !rules.mongodb) return any((value) => !Array.isArray(value) && test(value), test);
  return any(test);
}

function compileCondition(condition: unknown, rules: Rules): Test<Reached[]> {
  if (!isOperators(condition)) return any(like(condition, rules));
  return every(Object.keys(condition).map((name) => compileOperator(name, condition, rules)));
}

function compileWhere(code: unknown, rules: Rules): Test<Document> {
  // Text in a selector may have come from a client, and there is no sandbox on a server to run it in.
  if (typeof code !== 'function' && rules.mongodb) throw new Error('$where needs a function here, not text');
  const where = typeof code === 'function' ? code : new Function('obj', `return ${String(code)}`);
  return (document) => {
    const copy = EJSON.clone(document);
    return Boolean(where.call(copy, copy));
  };
}

function compileLogical(name: string, operand: unknown, rules: Rules): Test<Document> {
  if (name === '$comment') return () => true;
  if (name === '$where') return compileWhere(operand, rules);
  if (name === '$expr' && rules.expression) return rules.expression(operand);
  if (name === '$expr' || !isLogical(name)) throw new Error(`Unrecognized logical operator: ${name}`);
  if (!Array.isArray(operand) || !operand.length) throw new Error('$and/$or/$nor must be nonempty array');
  if (!operand.every(isObject)) throw new Error('$or/$and/$nor entries need to be full objects');
  const tests = operand.map((selector) => compileFields(selector, rules));
  if (name === '$nor') return every(tests.map(not));
  if (name === '$and' || tests.length === 1) return every(tests);
  return (document) => tests.some((test) => test(document, {}));
}

function compileFields(selector: Document, rules: Rules): Test<Document> {
  return every(
    Object.entries(selector).map(([key, condition]): Test<Document> => {
      if (key.startsWith('$')) return compileLogical(key, condition, rules);
      if (typeof condition === 'function') return () => true;
      const reach = compilePath(key);
      const test = compileCondition(condition, rules);
      return (document, trace) => test(reach(document), trace);
    }),
  );
}

/** A selector that is missing, or whose `_id` is, matches nothing: a slip must not remove everything. */
export const matchesNothing = (selector: Selector): boolean =>
  !selector || (isObject(selector) && Object.hasOwn(selector, '_id') && !selector._id);

export function compileSelector(selector: Selector, rules: Rules): Matcher {
  if (typeof selector === 'function') return { test: compileWhere(selector, rules), key: null };
  if (isId(selector)) return { test: (document) => same(document._id, selector), key: wireId(selector) };
  if (matchesNothing(selector)) return { test: () => false, key: wireId(undefined) };
  if (!isObject(selector)) throw new Error(`Invalid selector: ${String(selector)}`);
  const id = own(selector, '_id');
  return { test: compileFields(EJSON.clone(selector), rules), key: isId(id) ? wireId(id) : null };
}
