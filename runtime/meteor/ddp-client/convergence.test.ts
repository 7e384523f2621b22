import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { startServer } from '../ddp-common/testing/app.ts';
import { Link } from '../ddp-common/testing/network.ts';

/** What each publication gives a user. Two may publish different fields of one document. */
const QUERIES = {
  all: () => [{}, { fields: { secret: 0 } }],
  high: () => [{ n: { $gte: 2 } }, { fields: { n: 1 } }],
  top: () => [{}, { sort: { n: -1, _id: 1 }, limit: 2, fields: { n: 1, owner: 1 } }],
  mine: (owner) => [{ owner: owner ?? 'nobody' }, {}],
};

const of = fc.constantFrom;
const write = fc.record({
  id: of('a', 'b', 'c'),
  modifier: of(
    null,
    null,
    { $inc: { n: 1 } },
    { $set: { n: 0, secret: 1 } },
    { $set: { owner: 'ana' } },
    { $unset: { owner: 1, secret: 1 } },
  ),
  how: of('agree', 'agree', 'refuse', 'differ', 'slow'),
});
const step = (kind, value = fc.constant()) => fc.tuple(fc.constant(kind), fc.nat(1), value);
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: step('call', fc.tuple(write, of({}, {}, { wait: true }, { noRetry: true }))) },
    { weight: 2, arbitrary: step('serverWrite', write) },
    { weight: 3, arbitrary: step('toggle', of(...Object.keys(QUERIES), 'forbidden')) },
    { weight: 6, arbitrary: step('deliver', fc.tuple(of('up', 'down'), fc.integer({ min: 1, max: 4 }))) },
    { weight: 2, arbitrary: step('wait', of(1, 6, 20, 150, 2500)) },
    step('become', of('ana', 'bo', null)),
    { weight: 2, arbitrary: step('drop') },
    step('offline'),
  ),
  { minLength: 10, maxLength: 70, size: 'max' },
);

const apply = (Docs, { id, modifier }) => (modifier ? Docs.upsertAsync(id, modifier) : Docs.removeAsync(id));

async function startApp() {
  const server = await startServer();
  const { Meteor } = server;
  const Stored = new server.Mongo.Collection('docs');
  for (const [name, query] of Object.entries(QUERIES)) {
    Meteor.publish(name, async function () {
      if (name === 'mine') await Meteor.sleep(3);
      return Stored.find(...query(this.userId));
    });
  }
  Meteor.publish('forbidden', function () {
    this.added('docs', 'leak', {});
    throw new Meteor.Error(403);
  });
  Meteor.methods({
    async write(request) {
      if (request.how === 'refuse') throw new Meteor.Error(403);
      if (request.how === 'slow') await (this.unblock(), Meteor.sleep(10));
      await apply(Stored, request.how === 'differ' ? { id: 'a', modifier: { $inc: { n: 2 } } } : request);
    },
    become(userId) {
      return this.setUserId(userId);
    },
  });
  const side = await server.client();
  side.Meteor.connection.close();
  return { server, side, Stored };
}

function startClient({ server, side }) {
  const link = new Link(server.Meteor.server);
  const connection = side.DDP.connect('localhost', { openSocket: link.openSocket });
  const Docs = new side.Mongo.Collection('docs', { connection });
  connection.methods({ write: (request) => apply(Docs, request) });
  const client = { link, connection, Docs, handles: new Map(), unanswered: 0 };
  client.call = (name, argument, options) => {
    client.unanswered++;
    connection.applyAsync(name, [argument], options, () => client.unanswered--);
  };
  return client;
}

const ACTIONS = {
  call: ({ call }, [request, options]) => call('write', request, options),
  serverWrite: (_, request, { Stored }) => apply(Stored, request),
  toggle({ connection, handles }, name) {
    handles.get(name)?.stop();
    if (!handles.delete(name)) handles.set(name, connection.subscribe(name));
  },
  deliver: ({ link }, [way, count]) => Array.from({ length: count }, () => link.step(way)),
  wait: (_, time) => vi.advanceTimersByTimeAsync(time),
  become: ({ call }, userId) => call('become', userId, { wait: true }),
  drop: ({ link }) => link.drop(),
  offline: ({ connection }) =>
    connection.status().connected ? connection.disconnect() : connection.reconnect(),
};

/** Lets every frame through until all is quiet. */
async function settle(clients) {
  for (const { connection, link } of clients) {
    connection.reconnect();
    link.release();
  }
  await vi.advanceTimersByTimeAsync(10_000);
  for (const { link } of clients) link.held = true;
}

/** From fresh queries, with no merge box. */
async function publishedTo({ connection, handles }, { server, Stored }) {
  const { userId } = server.Meteor.server.sessions.get(connection._lastSessionId).subscriptions;
  const documents = {};
  for (const name of handles.keys()) {
    const found = QUERIES[name] ? await Stored.find(...QUERIES[name](userId)).fetchAsync() : [];
    for (const document of found) documents[document._id] = { ...documents[document._id], ...document };
  }
  return documents;
}

afterEach(() => vi.useRealTimers());

it('ends with every call answered once, and every client equal to what is published to it', async () => {
  const app = await startApp();
  vi.useFakeTimers();
  const property = fc.asyncProperty(fc.subarray(Object.keys(QUERIES)), steps, async (first, script) => {
    await app.Stored.removeAsync({});
    for (const [n, _id] of [...'abc'].entries()) await app.Stored.insertAsync({ _id, n: n + 1, secret: n });
    const clients = [startClient(app), startClient(app)];
    try {
      for (const client of clients) for (const name of first) ACTIONS.toggle(client, name);
      await settle(clients);
      for (const [kind, index, value] of script) {
        await ACTIONS[kind](clients[index], value, app);
        await vi.advanceTimersByTimeAsync(0);
      }
      await settle(clients);
      for (const client of clients) {
        const cached = Object.fromEntries(client.Docs.find().map((document) => [document._id, document]));
        expect(cached).toEqual(await publishedTo(client, app));
        expect([client.unanswered, client.connection._describeCache()[0].optimistic]).toEqual([0, []]);
        for (const [name, handle] of client.handles) expect(handle.ready()).toBe(name !== 'forbidden');
      }
      expect([...app.server.errors, ...app.side.errors]).toEqual([]);
    } finally {
      for (const { connection } of clients) connection.close();
      await vi.advanceTimersByTimeAsync(100);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
