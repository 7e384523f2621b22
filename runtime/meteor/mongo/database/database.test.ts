import { afterEach, describe, expect, it, vi } from 'vitest';
import { ContextVariable } from '../../context/index.ts';
import { openDatabase } from '../testing/database.ts';

const open = (options?) => openDatabase(null, options).database.collection('c');
const duplicate = expect.objectContaining({ name: 'MongoServerError', code: 11000 });

afterEach(() => vi.useRealTimers());

describe('unique indexes', () => {
  it('refuse a taken value, and free it when its holder lets go', () => {
    const users = open();
    users.createIndex({ 'emails.address': 1 }, { unique: true, sparse: true });
    users.insert({ _id: 'a', emails: [{ address: 'x' }, { address: 'y' }] });
    users.insert({ _id: 'b' });
    users.insert({ _id: 'c' });
    const take = () => users.update('b', { $push: { emails: { address: 'y' } } });
    expect(take).toThrow(duplicate);
    expect(users.findOne('b')).toEqual({ _id: 'b' });
    users.update('a', { $pop: { emails: 1 } });
    expect(take()).toBe(1);
    expect(() => users.insert({ _id: 'a' })).toThrow('index: _id_ dup key: { _id: "a" }');
  });

  it('count a missing field as null, and cover only what their filter matches', () => {
    const seats = open();
    seats.createIndex({ row: 1, seat: 1 }, { unique: true, partialFilterExpression: { sold: true } });
    for (const seat of [{ row: 1, sold: true }, { row: 1 }, { row: 1, seat: 2, sold: true }])
      seats.insert(seat);
    expect(() => seats.insert({ row: 1, seat: null, sold: true })).toThrow(duplicate);
  });

  it('cannot be made over duplicates, and are made once', () => {
    const things = open();
    for (const _id of 'ab') things.insert({ _id, n: 1 });
    expect(() => things.createIndex({ n: 1 }, { unique: true })).toThrow(duplicate);
    expect([things.createIndex({ n: 1 }), things.createIndex('n')]).toEqual(['n_1', 'n_1']);
    expect(() => things.createIndex({ n: 1 }, { sparse: true })).toThrow('different options');
  });

  it('store and announce the part of a multiple update that came before the refusal', () => {
    const { database, restart } = openDatabase();
    const things = database.collection('c');
    things.createIndex({ n: 1 }, { unique: true });
    for (const n of [1, 2]) things.insert({ n });
    const changed = vi.fn();
    things.query().observeChanges({ changed });
    expect(() => things.update({}, { $set: { n: 9 } }, { multi: true })).toThrow(duplicate);
    expect(changed).toHaveBeenCalledOnce();
    expect(
      restart()
        .collection('c')
        .query()
        .map(({ n }) => n),
    ).toEqual([9, 2]);
  });
});

describe('the server’s collections', () => {
  it('let documents expire', () => {
    vi.useFakeTimers();
    const sessions = open();
    sessions.createIndex({ at: 1 }, { expireAfterSeconds: 90 });
    sessions.insert({ at: new Date() });
    vi.advanceTimersByTime(60_000);
    expect(sessions.query().count()).toBe(1);
    vi.advanceTimersByTime(60_000);
    expect(sessions.query().count()).toBe(0);
  });

  it('drop undefined from documents and selectors, but never widen a missing _id', () => {
    const things = open();
    things.insert({ _id: 'a', gone: undefined, list: [undefined], owner: 'u' });
    expect(things.findOne({ owner: undefined })).toStrictEqual({ _id: 'a', list: [null], owner: 'u' });
    expect([things.remove({ _id: undefined }), things.remove(undefined)]).toEqual([0, 0]);
  });

  it('refuse a document over 16 MB', () => {
    expect(() => open().insert({ data: new Uint8Array(17 * 2 ** 20) })).toThrow('16 MB');
  });

  it('give promises from the old cursor methods in release 3, and values before it', async () => {
    await expect(open().find().fetch()).resolves.toEqual([]);
    expect(() => open().find().count()).toThrow('use countAsync()');
    expect(open({ asyncOnly: false }).find().fetch()).toEqual([]);
  });

  it('share one live query among identical publications, and only those', () => {
    const things = open();
    const publish = (selector) => {
      const sink = { added: vi.fn(), changed: vi.fn(), removed: vi.fn() };
      return { ...sink, stop: things.find(selector)._publishTo(sink) };
    };
    const [first, second, other] = [publish({ a: /x/ }), publish({ a: /x/ }), publish({ a: /y/ })];
    things.insert({ _id: '-a', a: 'x' });
    expect(first.added.mock.calls).toEqual([['--a', { a: 'x' }]]);
    expect(second.added.mock.calls[0][1]).toBe(first.added.mock.calls[0][1]);
    expect(other.added).not.toHaveBeenCalled();
    first.stop();
    things.remove({});
    expect([first.removed.mock.calls, second.removed.mock.calls]).toEqual([[], [['--a']]]);
  });

  it('call an observer in the context that started it', () => {
    const things = open();
    const user = new ContextVariable();
    const seen = [];
    user.run('observer', () => things.query().observe({ added: () => seen.push(user.get()) }));
    user.run('writer', () => things.insert({}));
    expect(seen).toEqual(['observer']);
  });

  it('use the aggregation library for $expr and staged updates, and say when it is missing', () => {
    const things = open();
    things.insert({ _id: 'a', spent: 3, budget: 2 });
    things.update({ $expr: { $gt: ['$spent', '$budget'] } }, [{ $set: { budget: '$spent' } }]);
    expect(things.findOne().budget).toBe(3);
    expect(() => open({ withEngine: false }).find({ $expr: true })).toThrow('not loaded');
  });
});
