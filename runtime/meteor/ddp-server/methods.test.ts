import { describe, expect, it, vi } from 'vitest';
import { startServer, until } from '../ddp-common/testing/app.ts';
import { bareConnection, connected, method, sub } from '../ddp-common/testing/network.ts';

const kinds = (frames) => frames.map(({ msg }) => msg);
const results = (frames) => frames.filter(({ msg }) => msg === 'result');

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

describe('a connection', () => {
  it('is told the version to speak, and closed, if it asked for another', async () => {
    const wire = bareConnection((await startServer()).Meteor.server);
    const frames = await wire.send({ msg: 'connect', version: 'pre2', support: ['1', 'pre2'] });
    expect([frames, wire.closed]).toEqual([[{ msg: 'failed', version: '1' }], true]);
  });

  it('shows itself to onConnection, and its end to onClose', async () => {
    const { Meteor } = await startServer();
    const log = [];
    Meteor.onConnection(
      ({ clientAddress, onClose }) => (log.push(clientAddress), onClose(() => log.push('closed'))),
    );
    (await connected(Meteor.server, { clientAddress: '127.0.0.2', httpHeaders: {} })).hangUp();
    expect([log, Meteor.server.sessions.size]).toEqual([['127.0.0.2', 'closed'], 0]);
  });

  it('is pinged after a silence, and closed if it does not answer', async () => {
    const { Meteor } = await startServer();
    vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] });
    const [alive, dead] = [await connected(Meteor.server), await connected(Meteor.server)];
    vi.advanceTimersByTime(15_000);
    expect(await alive.send({ msg: 'pong' })).toEqual([{ msg: 'ping' }]);
    vi.advanceTimersByTime(15_000);
    vi.useRealTimers();
    expect([alive.closed, dead.closed]).toEqual([false, true]);
  });
});

describe('a method', () => {
  it('holds up the next from its client until it returns or unblocks', async () => {
    const { Meteor } = await startServer();
    const [unblocking, ending] = [gate(), gate()];
    Meteor.methods({
      async slow() {
        await unblocking;
        this.unblock();
        await ending;
      },
      quick() {},
    });
    const wire = await connected(Meteor.server);
    expect(await wire.send(method('1', 'slow'), method('2', 'quick'), { msg: 'ping' })).toEqual([
      { msg: 'pong' },
    ]);
    unblocking.open();
    expect(results(await wire.send())).toEqual([{ msg: 'result', id: '2' }]);
    ending.open();
    expect(results(await wire.send())).toEqual([{ msg: 'result', id: '1' }]);
  });

  it('tells the client only what is marked as safe, and logs the rest', async () => {
    const { Meteor, errors } = await startServer();
    const circle = {};
    circle.self = circle;
    Meteor.methods({
      secret: () => Promise.reject(new Error('secret')),
      cleaned: () =>
        Promise.reject(Object.assign(new Error('secret'), { sanitizedError: new Meteor.Error('no') })),
      endless: () => circle,
    });
    const wire = await connected(Meteor.server);
    const frames = await wire.send(method('1', 'secret'), method('2', 'cleaned'), method('3', 'endless'));
    expect(results(frames).map(({ error }) => error.error)).toEqual([500, 'no', 500]);
    expect(JSON.stringify(frames)).not.toContain('secret');
    expect(errors).toHaveLength(3);
  });

  it('is updated only after an async observer has published its write', async () => {
    const { Meteor, Mongo } = await startServer();
    const Votes = new Mongo.Collection('votes');
    const lookup = gate();
    Meteor.publish('tally', async function () {
      await Votes.find().observeAsync({ added: async ({ _id }) => this.added('tally', _id, await lookup) });
    });
    Meteor.methods({ vote: () => Votes.insertAsync({}) });
    const wire = await connected(Meteor.server);
    expect(kinds(await wire.send(sub('s', 'tally'), method('1', 'vote')))).toEqual(['result']);
    lookup.open({ n: 1 });
    expect(kinds(await wire.send())).toEqual(['added', 'updated']);
  });

  it('keeps its own user while others run between its steps', async () => {
    const { Meteor } = await startServer({ packages: ['accounts-base'] });
    const steps = [];
    const pause = () => new Promise((resolve) => steps.push(resolve));
    Meteor.methods({
      become(id) {
        return this.setUserId(id);
      },
      nested: () => pause().then(Meteor.userId),
      async who() {
        this.unblock();
        const seen = [Meteor.userId()];
        await pause();
        seen.push(Meteor.userId(), await Meteor.callAsync('nested'));
        for await (const read of [pause().then(() => Meteor.userId)]) seen.push(read());
        await pause()
          .then(() => Promise.reject(new Error()))
          .catch(() => seen.push(Meteor.userId()));
        return [...seen, await new Promise((resolve) => setTimeout(() => resolve(Meteor.userId())))];
      },
    });
    const [a, b] = [await connected(Meteor.server), await connected(Meteor.server)];
    await a.send(
      method('0', 'become', 'ana'),
      method('1', 'who'),
      method('0', 'become', 'cy'),
      method('2', 'who'),
    );
    await b.send(method('0', 'become', 'bo'), method('3', 'who'));
    const answers = {};
    await until(async () => {
      steps
        .splice(0)
        .reverse()
        .forEach((step) => step());
      for (const wire of [a, b])
        for (const { id, result } of results(await wire.send())) answers[id] = result;
      return Object.keys(answers).length === 3;
    });
    const all = (id) => Array(6).fill(id);
    expect(answers).toEqual({ 1: all('ana'), 2: all('cy'), 3: all('bo') });
  });

  it('fails under audit-argument-checks if it left an argument unchecked', async () => {
    const { Meteor, check } = await startServer({ packages: ['audit-argument-checks'] });
    Meteor.methods({ first: async (a) => check(await a, String) });
    const wire = await connected(Meteor.server);
    const frames = await wire.send(method('1', 'first', 'a'), method('2', 'first', 'a', 'b'));
    expect(results(frames).map(({ error }) => error?.error)).toEqual([undefined, 500]);
  });

  it('that the server calls has no connection, and shares no objects with its caller', async () => {
    const { Meteor } = await startServer();
    Meteor.methods({
      add(list) {
        list.push(this.connection);
        return list;
      },
    });
    const mine = [];
    expect([await Meteor.callAsync('add', mine), mine]).toEqual([[null], []]);
  });
});
