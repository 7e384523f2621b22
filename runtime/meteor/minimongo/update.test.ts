import { describe, expect, it } from 'vitest';
import { LocalCollection } from './local-collection.ts';

function updated(document, modifier, { mongodb = false, selector = {}, ...options } = {}) {
  const collection = new LocalCollection(null, { mongodb });
  collection.insert({ _id: 'x', ...document });
  collection.update(selector, modifier, options);
  return collection.findOne('x', { fields: { _id: 0 } });
}

describe('updates', () => {
  it.each([
    [{}, { $set: { 'a.0': 1 } }, { a: { 0: 1 } }],
    [{ a: [] }, { $set: { 'a.1.b': 1 } }, { a: [null, { b: 1 }] }],
    [{ a: 1 }, { $unset: { 'a.b': 1, 'c.d': 1 } }, { a: 1 }],
    [{}, { $pull: { a: 1 }, $pop: { b: 1 }, $rename: { c: 'd' } }, {}],
    [{ a: [1, 2] }, { $push: { a: { $each: [], $slice: 0 } } }, { a: [] }],
    [
      { a: [{ x: 1, y: 2 }] },
      { $addToSet: { a: { y: 2, x: 1 } } },
      {
        a: [
          { x: 1, y: 2 },
          { y: 2, x: 1 },
        ],
      },
    ],
    [{ a: 1 }, { $set: { _id: 'x', a: 2 } }, { a: 2 }],
    [{ a: 1 }, {}, {}],
    [{}, { $inc: { 'constructor.n': 1 } }, { constructor: { n: 1 } }],
  ])('%j with %j gives %j', (document, modifier, expected) => {
    expect(JSON.stringify(updated(document, modifier))).toBe(JSON.stringify(expected));
  });

  it.each([
    [{ a: [1, 5] }, { $pull: { a: { $gt: 3 } } }, { a: [1] }],
    [{ a: [1, 5] }, { $inc: { 'a.$[]': 1 } }, { a: [2, 6] }],
    [{ a: [3, 1] }, { $push: { a: { $each: [2], $sort: -1 } } }, { a: [3, 2, 1] }],
    [{ a: new Date(1) }, { $max: { a: new Date(2) } }, { a: new Date(2) }],
    [{ a: 6 }, { $bit: { a: { and: 3 } } }, { a: 2 }],
    [{}, { $set: { a: { 'b.c': 1 } } }, { a: { 'b.c': 1 } }],
  ])('%j with %j works on the server only', (document, modifier, expected) => {
    expect(updated(document, modifier, { mongodb: true })).toEqual(expected);
    expect(() => updated(document, modifier)).toThrow();
  });

  it('finds $ from the element that matched', () => {
    const document = { a: [{ n: 1 }, { n: 2, l: [7] }] };
    for (const selector of [
      { a: { $elemMatch: { n: 2 } } },
      { 'a.l': 7 },
      { $and: [{ 'a.n': { $gt: 1 } }] },
    ]) {
      expect(updated(document, { $unset: { 'a.$.l': 1 } }, { selector })).toEqual({
        a: [{ n: 1 }, { n: 2 }],
      });
    }
  });

  it('applies arrayFilters', () => {
    const options = { mongodb: true, arrayFilters: [{ 'row.on': true }, { n: { $gt: 1 } }] };
    expect(
      updated({ a: [{ on: true, l: [1, 2] }, { l: [2] }] }, { $set: { 'a.$[row].l.$[n]': 0 } }, options),
    ).toEqual({
      a: [{ on: true, l: [1, 0] }, { l: [2] }],
    });
  });

  it('refuses conflicting paths on the server', () => {
    expect(() => updated({}, { $set: { 'a.b': 1, 'a-': 1 }, $unset: { a: 1 } }, { mongodb: true })).toThrow(
      "conflict at 'a'",
    );
  });

  it('keeps __proto__ as data', () => {
    expect(JSON.stringify(updated({}, { $set: { '__proto__.polluted': 1 } }))).toBe(
      '{"__proto__":{"polluted":1}}',
    );
    expect({}).not.toHaveProperty('polluted');
  });

  it('refuses a document that holds itself, and an index far past the end', () => {
    const loop = {};
    loop.self = loop;
    expect(() => new LocalCollection().insert(loop)).toThrow('100 levels');
    expect(() => updated({ a: [] }, { $set: { 'a.999999999': 1 } })).toThrow('backfill');
  });

  it('builds an upsert from the equalities of its selector', () => {
    const collection = new LocalCollection();
    const selector = { 'a.b': 1, c: { $eq: 2 }, d: /x/, e: { $gt: 1 }, $and: [{ f: 3 }] };
    const { insertedId } = collection.upsert(selector, { $set: { g: 4 } });
    expect(collection.findOne()).toEqual({ _id: insertedId, a: { b: 1 }, c: 2, f: 3, g: 4 });
    collection.upsert({ _id: 'r', a: 1 }, { b: 2 });
    expect(collection.findOne('r')).toEqual({ _id: 'r', b: 2 });
  });
});
