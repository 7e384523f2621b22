import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Tracker } from '../tracker/index.ts';
import { reportCallbackErrorsTo } from './callback-queue.ts';
import { LocalCollection } from './local-collection.ts';

const id = fc.constantFrom(...'abcdefgh');
const small = fc.integer({ min: 0, max: 4 });
const fields = fc.record(
  { n: small, m: fc.oneof(small, fc.array(small, { maxLength: 2 })) },
  { requiredKeys: [], noNullPrototype: true },
);
const selector = fc.oneof(
  fc.constant({}),
  id,
  small.map((n) => ({ n: { $gte: n } })),
  small.map((m) => ({ $or: [{ m }, { n: null }] })),
);
const modifier = fc.oneof(
  fields,
  small.map((n) => ({ $inc: { n: n - 2 } })),
  fc.constant({ $unset: { m: 1 } }),
);
const write = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('upsert'), id, fields) },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constant('update'), selector, modifier, fc.record({ multi: fc.boolean() })),
  },
  fc.tuple(fc.constant('remove'), selector),
);
const options = fc.record(
  {
    sort: fc.constantFrom({ n: 1 }, { m: -1, n: 1 }, { _id: -1 }),
    skip: small,
    limit: small,
    fields: fc.constantFrom({ n: 1 }, { n: 0 }),
  },
  { requiredKeys: [] },
);

/** Each follower rebuilds the results from nothing but its callbacks, and checks what they say. */
const followers = {
  observe(cursor) {
    const list = [];
    const place = (document, index, before) => {
      expect(list[index]?._id ?? null).toBe(before);
      list.splice(index, 0, document);
    };
    cursor.observe({
      addedAt: place,
      changedAt(document, old, index) {
        expect(list[index]).toEqual(old);
        expect(document).not.toEqual(old);
        list[index] = document;
      },
      movedTo(document, from, to, before) {
        expect(list.splice(from, 1)).toEqual([document]);
        place(document, to, before);
      },
      removedAt: (document, index) => expect(list.splice(index, 1)).toEqual([document]),
    });
    return () => list;
  },
  observeChanges(cursor) {
    const list = [];
    const indexOf = (id) => (id === null ? list.length : list.findIndex(({ _id }) => _id === id));
    const take = (id) => list.splice(indexOf(id), 1)[0];
    const place = (document, before) => list.splice(indexOf(before), 0, document);
    cursor.observeChanges({
      addedBefore: (_id, fields, before) => place({ _id, ...fields }, before),
      changed: (id, fields) => Object.assign(list[indexOf(id)], fields),
      movedBefore: (id, before) => place(take(id), before),
      removed: take,
    });
    return () => list;
  },
  list(cursor) {
    const list = [];
    cursor._observeList({
      added: (_, document, index) => list.splice(index, 0, document),
      changed: (_, document, index) => (list[index] = document),
      moved: (from, to) => list.splice(to, 0, ...list.splice(from, 1)),
      removed: (index) => list.splice(index, 1),
      cleared: () => list.splice(0),
    });
    return () => list;
  },
  autorun(cursor) {
    let list;
    Tracker.autorun(() => (list = cursor.fetch()));
    return () => (Tracker.flush(), list);
  },
};

describe('a live query', () => {
  it.each(Object.keys(followers))('equals a fresh one after any writes, followed by %s', (name) => {
    const steps = fc.array(fc.array(write, { minLength: 1, maxLength: 4 }), { minLength: 10, maxLength: 25 });
    const property = fc.property(selector, options, steps, small, (selector, options, steps, start) => {
      const errors = [];
      reportCallbackErrorsTo((error) => errors.push(error));
      const collection = new LocalCollection();
      let followed;
      steps.forEach((writes, step) => {
        if (step === start) followed = followers[name](collection.find(selector, options));
        if (writes.length > 2) collection.pauseObservers();
        for (const [method, ...args] of writes) collection[method](...args);
        collection.resumeObservers();
        if (followed) expect(followed()).toEqual(collection.find(selector, options).fetch());
        expect(errors).toEqual([]);
      });
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it('tests only the written document, and only for queries that could match it', () => {
    const collection = new LocalCollection();
    for (let n = 0; n < 100; n++) collection.insert({ _id: `d${n}`, n });
    const [any, other] = [vi.fn(() => true), vi.fn(() => true)];
    collection.find({ $where: any }, { sort: { n: 1 }, limit: 3 }).observe({ addedAt() {} });
    collection.find({ $where: other, _id: 'd7' }).observe({});
    any.mockClear();
    other.mockClear();
    collection.remove('d0');
    collection.update('d50', { $set: { n: -1 } });
    expect([any.mock.calls.length, other.mock.calls.length]).toEqual([1, 0]);
  });

  it('lets no row pass through a window during one write', () => {
    const collection = new LocalCollection();
    for (const _id of 'abcd') collection.insert({ _id });
    const log = [];
    collection
      .find({}, { limit: 2 })
      .observeChanges({ addedBefore: (id) => log.push(`+${id}`), removed: (id) => log.push(`-${id}`) });
    collection.remove({ _id: { $ne: 'd' } });
    expect(log).toEqual(['+a', '+b', '-a', '-b', '+d']);
  });

  it('keeps the order of writes when a callback writes', () => {
    const collection = new LocalCollection();
    const log = [];
    collection.find().observeChanges({ added: (id) => collection.remove(id) });
    collection.find().observeChanges({ added: () => log.push('added'), removed: () => log.push('removed') });
    collection.insert({});
    expect(log).toEqual(['added', 'removed']);
  });

  it('reports a callback that throws, and carries on', () => {
    const report = vi.fn();
    reportCallbackErrorsTo(report);
    const collection = new LocalCollection();
    const added = vi.fn();
    collection.find().observe({ added: () => JSON.parse('{') });
    collection.find().observe({ added });
    expect(collection.insert({ _id: 'a' })).toBe('a');
    expect(report).toHaveBeenCalledWith(expect.any(SyntaxError), 'an observe callback');
    expect(added).toHaveBeenCalledOnce();
  });

  it('calls nothing after stop, even for the rest of the same write', () => {
    const collection = new LocalCollection();
    for (const _id of 'abc') collection.insert({ _id });
    const removed = vi.fn(() => handle.stop());
    const handle = collection.find().observe({ removed });
    collection.remove({});
    expect(removed).toHaveBeenCalledOnce();
  });

  it('waits for async callbacks on the first documents', async () => {
    const collection = new LocalCollection();
    collection.insert({ _id: 'a' });
    const seen = [];
    await collection
      .find()
      .observeAsync({ added: async ({ _id }) => seen.push(await new Promise((r) => setTimeout(r, 0, _id))) });
    expect(seen).toEqual(['a']);
  });

  it('gives only the present documents to an observer that is not reactive', () => {
    const collection = new LocalCollection();
    collection.insert({ _id: 'a' });
    const added = vi.fn();
    collection.find({}, { reactive: false }).observe({ added });
    collection.insert({ _id: 'b' });
    expect(added.mock.calls).toEqual([[{ _id: 'a' }]]);
  });

  it('refuses what Minimongo refuses', () => {
    const collection = new LocalCollection();
    expect(() => collection.find({}, { limit: 1 }).observe({ added() {} })).toThrow('ordered observe');
    expect(() => collection.find({}, { fields: { _id: 0 } }).observe({})).toThrow('_id: 0');
    expect(() => collection.find().observe({ added() {}, addedAt() {} })).toThrow('only one of');
  });
});
