import { describe, expect, it, vi } from 'vitest';
import { refusal, startServer, until } from '../ddp-common/testing/app.ts';
import { socketUrl } from './connection.ts';

/** `add` counts up on both sides. The server adds `extra`, and refuses a negative number. */
async function start() {
  const server = await startServer({ packages: ['insecure'] });
  const client = await server.client();
  const [Stored, Counts] = [server, client].map(({ Meteor, Mongo }) => {
    const collection = new Mongo.Collection('counts');
    Meteor.methods({
      async add(n, extra = 0) {
        if (Meteor.isServer && n < 0) throw new Meteor.Error('negative');
        await collection.updateAsync('c', { $inc: { n: Meteor.isServer ? n + extra : n } });
        return Meteor.isServer ? 'server' : 'stub';
      },
    });
    return collection;
  });
  await Stored.insertAsync({ _id: 'c', n: 0 });
  server.Meteor.publish('counts', (_id = 'c') => Stored.find({ _id }));
  server.Meteor.methods({ echo: (value) => value });
  await new Promise((resolve) => client.Meteor.subscribe('counts', resolve));
  const seen = [];
  Counts.find().observe({ changed: ({ n }) => seen.push(n), removed: () => seen.push('removed') });
  client.link.frames.length = 0;
  return { ...client, server, Stored, Counts, seen };
}

describe('a stub', () => {
  it('shows at once, and is confirmed, corrected or rolled back in one step', async () => {
    const { Meteor, seen } = await start();
    await Meteor.callAsync('add', 1);
    await Meteor.callAsync('add', 1, 10);
    await refusal(Meteor.callAsync('add', -5));
    expect(seen).toEqual([1, 2, 12, 7, 12]);
  });

  it('hides the writes of others to its document until it is settled', async () => {
    const { Meteor, Stored, link, seen } = await start();
    link.held = true;
    const call = Meteor.callAsync('add', 1);
    await call.stubPromise;
    await Stored.updateAsync('c', { $set: { n: 100 } });
    link.release();
    await call;
    expect(seen).toEqual([1, 101]);
  });

  it('gives its value under returnStubValue, even when the call waits for the server', async () => {
    const { Meteor } = await start();
    const add = (options) => Meteor.applyAsync('add', [1], options);
    const waits = { returnServerResultPromise: true };
    expect([await add(), await add(waits), await add({ ...waits, returnStubValue: true })]).toEqual([
      undefined,
      'server',
      'stub',
    ]);
  });

  it('gives the result of a write to a collection, unless resolverType asks for the server', async () => {
    const { Mongo, server } = await start();
    const counted = [];
    for (const resolverType of [undefined, 'server']) {
      await new server.Mongo.Collection(`${resolverType}`).insertAsync({ _id: 'unpublished' });
      counted.push(
        await new Mongo.Collection(`${resolverType}`, { resolverType }).removeAsync('unpublished'),
      );
    }
    expect(counted).toEqual([0, 1]);
  });

  it('that throws under throwStubExceptions sends nothing and leaves nothing', async () => {
    const { Meteor, Counts, link } = await start();
    Meteor.methods({
      bad() {
        Counts.remove('c');
        throw new Error('bad');
      },
    });
    expect(() => Meteor.apply('bad', [], { throwStubExceptions: true })).toThrow('bad');
    expect([Counts.find().count(), link.frames]).toEqual([1, []]);
  });
});

describe('calls', () => {
  it('leave in the order they were made, whatever their stubs wait for', async () => {
    const { Meteor, link } = await start();
    const first = Meteor.callAsync('add', 1);
    Meteor.call('echo');
    Meteor.subscribe('counts', 'other');
    await first;
    expect(link.frames.filter(({ up }) => up).map(({ method, name }) => method ?? name)).toEqual([
      'add',
      'echo',
      'counts',
    ]);
  });

  it('with wait run alone', async () => {
    const { Meteor, link } = await start();
    Meteor.call('echo', 1);
    Meteor.apply('echo', [2], { wait: true });
    await Meteor.callAsync('echo', 3);
    const order = link.frames
      .filter(({ msg }) => msg !== 'updated')
      .map(({ params, result }) => params?.[0] ?? result);
    expect(order).toEqual([1, 1, 2, 2, 3, 3]);
  });

  it('are sent again after a drop, unless they are noRetry', async () => {
    const { Meteor, link } = await start();
    link.held = true;
    const options = { noRetry: true, returnServerResultPromise: true };
    const calls = [Meteor.callAsync('echo', 1), refusal(Meteor.applyAsync('echo', [2], options))];
    await until(() => link.waiting === 2);
    link.drop();
    link.release();
    expect(await Promise.all(calls)).toEqual([1, ['invocation-failed', expect.any(String)]]);
  });

  it('from onReconnect go before those that were waiting', async () => {
    const { Meteor, DDP, link } = await start();
    Meteor.disconnect();
    const waiting = Meteor.callAsync('echo', 'waiting');
    await waiting.stubPromise;
    DDP.onReconnect((connection) => connection.call('echo', 'first'));
    Meteor.reconnect();
    await waiting;
    expect(link.sent('method').map(({ params }) => params[0])).toEqual(['first', 'waiting']);
  });

  it('past a limit of the frame fail alone', async () => {
    const { Meteor } = await start();
    const deep = JSON.parse('['.repeat(200) + ']'.repeat(200));
    expect(await refusal(Meteor.callAsync('echo', deep))).toEqual([
      413,
      expect.stringContaining('128 levels'),
    ]);
    expect(await Meteor.callAsync('echo', 1)).toBe(1);
  });
});

describe('a subscription', () => {
  it('lasts over a rerun with the same arguments, and stops with its computation', async () => {
    const { Meteor, Tracker, link } = await start();
    const onStop = vi.fn();
    const computation = Tracker.autorun(() => Meteor.subscribe('counts', 'other', { onStop }));
    for (const step of ['invalidate', 'stop']) {
      computation[step]();
      Tracker.flush();
    }
    expect([link.frames.map(({ msg }) => msg), onStop.mock.calls]).toEqual([['sub', 'unsub'], [[]]]);
  });

  it('shows only what changed while the client was away', async () => {
    const { Meteor, Stored, seen } = await start();
    Meteor.disconnect();
    await Stored.updateAsync('c', { $set: { n: 5 } });
    Meteor.reconnect();
    await Meteor.callAsync('echo');
    expect(seen).toEqual([5]);
  });
});

it('keeps __proto__ and constructor as data, from one cache to the database and back', async () => {
  const { Meteor, Mongo, Counts, Stored, server, errors } = await start();
  const text = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}';
  const value = JSON.parse(text);
  expect(JSON.stringify(await Meteor.callAsync('echo', value))).toBe(text);

  await Counts.insertAsync({ _id: '__proto__', ...value });
  await new Promise((resolve) => Meteor.subscribe('counts', '__proto__', resolve));
  for (const side of [Counts, Stored]) {
    expect(JSON.stringify(await side.findOneAsync('__proto__'))).toBe(`{"_id":"__proto__",${text.slice(1)}`);
  }
  await Counts.updateAsync('c', { $set: { '__proto__.polluted': 2, 'constructor.prototype.polluted': 2 } });
  expect(JSON.stringify(Counts.findOne('c'))).toContain(text.slice(1).replaceAll('1', '2'));

  server.Meteor.publish(null, function () {
    this.added('__proto__', 'constructor', value);
  });
  for (const name of ['__proto__', 'constructor'])
    expect((await refusal(Meteor.callAsync(name)))[0]).toBe(404);
  expect(Object.keys(new Mongo.Collection('__proto__').findOne('constructor'))).toEqual([
    '_id',
    '__proto__',
    'constructor',
  ]);
  expect([{}.polluted, errors, server.errors]).toEqual([undefined, [], []]);
});

it.each([
  ['example.com', 'ws://example.com/websocket'],
  ['https://example.com/app/', 'wss://example.com/app/websocket'],
  ['ws://localhost:3000/websocket', 'ws://localhost:3000/websocket'],
])('finds the socket of %s', (url, expected) => expect(socketUrl(url)).toBe(expected));
