import { describe, expect, it, vi } from 'vitest';
import { startServer } from '../ddp-common/testing/app.ts';
import { connected, method, sub } from '../ddp-common/testing/network.ts';

const brief = (frames) =>
  frames.map(({ msg, id, subs, fields }) => [msg, id ?? subs, ...(fields ? [fields] : [])]);

async function start() {
  const server = await startServer();
  const { Meteor, Mongo } = server;
  const Notes = new Mongo.Collection('notes');
  Meteor.publish('notes', (selector = {}) => Notes.find(selector));
  Meteor.publish('given', function (fields) {
    this.added('notes', 'n', fields);
  });
  Meteor.methods({
    become(id) {
      return this.setUserId(id);
    },
  });
  return { ...server, Notes, wire: await connected(Meteor.server) };
}

describe('the merge box', () => {
  it('shows the older of two values, and the other when that one goes', async () => {
    const { wire } = await start();
    const frames = await wire.send(sub('a', 'given', { v: 1 }), sub('b', 'given', { v: 2 }), {
      msg: 'unsub',
      id: 'a',
    });
    expect(brief(frames)).toEqual([
      ['added', 'n', { v: 1 }],
      ['changed', 'n', { v: 2 }],
      ['nosub', 'a'],
    ]);
  });

  it('sends only the net difference when the user changes, and then one ready', async () => {
    const { Meteor, Notes, wire } = await start();
    for (const _id of ['ana', 'both', 'bo']) await Notes.insertAsync({ _id });
    Meteor.publish('mine', function () {
      return Notes.find({ _id: { $in: [this.userId, 'both'] } });
    });
    await wire.send(method('1', 'become', 'ana'), sub('a', 'mine'), sub('b', 'mine'));
    expect(brief(await wire.send(method('2', 'become', 'bo'))).slice(0, 3)).toEqual([
      ['removed', 'ana'],
      ['added', 'bo'],
      ['ready', ['a', 'b']],
    ]);
  });

  it('is left out under NO_MERGE_NO_HISTORY', async () => {
    const { Meteor, DDPServer, wire } = await start();
    Meteor.server.setPublicationStrategy('notes', DDPServer.publicationStrategies.NO_MERGE_NO_HISTORY);
    const frames = await wire.send(sub('a', 'given', {}), sub('b', 'given', {}), { msg: 'unsub', id: 'a' });
    expect(brief(frames)).toEqual([
      ['added', 'n'],
      ['added', 'n'],
      ['nosub', 'a'],
    ]);
  });
});

describe('a publication', () => {
  it('runs onStop once, and sends nothing after it has stopped', async () => {
    const { Meteor, wire } = await start();
    const stopped = vi.fn();
    Meteor.publish('brief', function () {
      this.onStop(stopped);
      this.stop();
      this.added('notes', 'late', {});
      this.ready();
    });
    expect(await wire.send(sub('s', 'brief'))).toEqual([{ msg: 'nosub', id: 's' }]);
    wire.hangUp();
    expect(stopped).toHaveBeenCalledTimes(1);
  });

  it('fails if it returns two cursors on one collection', async () => {
    const { Meteor, Notes, wire, errors } = await start();
    Meteor.publish('twice', () => [Notes.find(), Notes.find()]);
    expect(await wire.send(sub('s', 'twice'))).toMatchObject([{ msg: 'nosub', error: { error: 500 } }]);
    expect(errors[0].message).toContain('multiple cursors for collection notes');
  });

  it('without a name reaches clients that are already connected', async () => {
    const { Meteor, Notes, wire } = await start();
    await Notes.insertAsync({ _id: 'n' });
    Meteor.publish(null, () => Notes.find());
    expect(brief(await wire.send())).toEqual([['added', 'n']]);
  });
});

it('serialises a write once, however many subscribe', async () => {
  const { Meteor, Notes } = await start();
  await Notes.insertAsync({ _id: 'n', v: 0 });
  const wires = await Promise.all(Array.from({ length: 50 }, () => connected(Meteor.server)));
  await Promise.all(wires.map((wire) => wire.send(sub('s', 'notes', { v: { $gte: 0 } }))));
  const stringify = vi.spyOn(JSON, 'stringify');
  await Notes.updateAsync('n', { $inc: { v: 1 } });
  const written = stringify.mock.calls.filter(([value]) => value?.msg === 'changed').length;
  stringify.mockRestore();
  expect(written).toBe(1);
  for (const wire of wires) expect(brief(await wire.send())).toEqual([['changed', 'n', { v: 1 }]]);
});
