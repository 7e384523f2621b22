import { describe, expect, it } from 'vitest';
import { jsonMatcher } from './json-matcher.ts';
import { LocalCollection } from './local-collection.ts';
import { ObjectID } from './object-id.ts';
import { compileSelector } from './selector.ts';

const matches = (selector, document, mongodb = false) =>
  compileSelector(selector, { mongodb }).test(document, {});
const hex = '0123456789abcdef01234567';

describe('selectors', () => {
  it.each([
    [{ a: { $in: [[1, 2]] } }, { a: [1, 2] }, true],
    [{ a: 1 }, { a: [[1]] }, false],
    [{ 'a.0': 1 }, { a: [[1]] }, false],
    [{ 'a.0.1': 2 }, { a: [[1, 2]] }, true],
    [{ 'a.b': null }, { a: [{ b: 1 }, {}] }, true],
    [{ 'a.b': null }, { a: [1] }, false],
    [{ 'a.b': { $size: 2 } }, { a: [{ b: 1 }, { b: 2 }] }, false],
    [{ 'a.b': { $exists: true } }, { a: [{}, { b: null }] }, true],
    [{ a: { $all: ['x'] } }, { a: 'x' }, true],
    [{ a: { $all: [] } }, { a: [] }, false],
    [{ a: { $gte: null } }, {}, true],
    [{ a: { $lt: 1 } }, { a: NaN }, false],
    [{ a: { $gt: false } }, { a: true }, true],
    [{ a: { $gt: { x: 1 } } }, { a: { x: 2 } }, true],
    [{ a: { $mod: [2, 0] } }, { a: null }, false],
    [{ a: { $elemMatch: { $or: [{ x: 1 }, { y: 1 }] } } }, { a: [{ y: 1 }] }, true],
    [{ a: { $bitsAllSet: [0, 2] } }, { a: 5 }, true],
    [{ a: { $bitsAllClear: 1 } }, {}, false],
    [{ a: new ObjectID(hex) }, { a: new ObjectID(hex) }, true],
    [{ a: new ObjectID(hex) }, { a: hex }, false],
    [{ a: Uint8Array.of(1) }, { a: Uint8Array.of(1) }, true],
    [{ a: { $type: 'objectId' } }, { a: new ObjectID(hex) }, true],
    [{ $where: 'this.a > 1' }, { a: 2 }, true],
    [{ constructor: { $exists: true } }, {}, false],
    [{ 'a.length': 1 }, { a: [7] }, false],
    [{ a: { constructor: 'x' } }, { a: { constructor: 'x' } }, true],
    [JSON.parse('{"__proto__.a":1}'), JSON.parse('{"__proto__":{"a":1}}'), true],
  ])('%j on %j is %s', (selector, document, expected) => {
    expect(matches(selector, document)).toBe(expected);
  });

  it('keeps no state in a global regular expression', () => {
    const { test } = compileSelector({ a: /x/g }, { mongodb: false });
    expect([test({ a: 'x' }, {}), test({ a: 'x' }, {})]).toEqual([true, true]);
  });

  it('follows MongoDB on the server only', () => {
    const array = [{ a: { $type: 'array' } }, { a: [1] }] as const;
    expect([matches(...array), matches(...array, true)]).toEqual([false, true]);
    const dotAll = [{ a: { $regex: 'a . b', $options: 'sx' } }, { a: 'a\nb' }] as const;
    expect(() => matches(...dotAll)).toThrow('regexp options');
    expect(matches(...dotAll, true)).toBe(true);
  });

  it('runs no text as code on the server', () => {
    expect(() => matches({ $or: [{ $where: 'true' }] }, {}, true)).toThrow('needs a function');
  });

  it('compares strings by a collation', () => {
    const people = new LocalCollection();
    for (const name of ['bo', 'Émile', 'Ana', 'emile']) people.insert({ name });
    const names = (selector, strength) =>
      people
        .find(selector, { sort: { name: 1 }, collation: { locale: 'en', strength } })
        .map(({ name }) => name);
    expect(names({ name: { $gt: 'B' } }, 3)).toEqual(['bo', 'emile', 'Émile']);
    expect(names({ name: 'EMILE' }, 2)).toEqual(['emile']);
    expect(names({ name: { $in: ['EMILE'] } }, 1)).toEqual(['Émile', 'emile']);
  });

  it('orders by distance for $near', () => {
    const places = new LocalCollection();
    for (const x of [5, 1, 30]) places.insert({ at: [x, 0] });
    expect(places.find({ at: { $near: [0, 0], $maxDistance: 10 } }).map(({ at }) => at[0])).toEqual([1, 5]);
  });

  it('matches documents in their JSON form, whatever types they hold', () => {
    const test = jsonMatcher({ on: { $gt: { $date: 5 } }, name: /^d/i, price: { $exists: true } });
    const document = { name: 'Dune', price: { $type: 'money', $value: 1 } };
    expect([test({ ...document, on: { $date: 6 } }), test({ ...document, on: { $date: 4 } })]).toEqual([
      true,
      false,
    ]);
  });
});

describe('projections', () => {
  const document = { _id: 'x', a: [{ b: 1, c: 2 }, { b: 3 }], d: 4 };
  const project = (fields, mongodb = false, selector = {}) => {
    const collection = new LocalCollection(null, { mongodb });
    collection.insert(document);
    return collection.findOne(selector, { fields });
  };

  it('treats _id apart', () => {
    expect(project({ _id: 1 })).toEqual({ _id: 'x' });
    expect(project({ _id: 0 })).toEqual({ a: document.a, d: 4 });
    expect(project({ _id: 0, 'a.b': 0 })).toEqual({ a: [{ c: 2 }, {}], d: 4 });
  });

  it('has operators on the server only', () => {
    expect(() => project({ a: { $slice: 1 } })).toThrow("doesn't support");
    expect(project({ a: { $slice: -1 } }, true)).toEqual({ _id: 'x', a: [{ b: 3 }], d: 4 });
    expect(project({ a: { $elemMatch: { b: 3 } } }, true)).toEqual({ _id: 'x', a: [{ b: 3 }] });
    expect(project({ 'a.$': 1 }, true, { 'a.b': 3 })).toEqual({ _id: 'x', a: [{ b: 3 }] });
  });

  it('refuses a field beside its own part', () => {
    expect(() => project({ a: 1, 'a.b': 1 })).toThrow('collision');
    expect(() => project({ 'a.b': 1, a: 1 })).toThrow('collision');
  });
});
