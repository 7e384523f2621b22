import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { FrameError, MAX_FRAME_DEPTH, MAX_FRAME_LENGTH, readFrame, writeFrame } from './frames.ts';
import { startServer, until } from './testing/app.ts';
import { connected, method } from './testing/network.ts';

const WORDS = [
  '__proto__',
  'constructor',
  'toString',
  'then',
  '_id',
  '1',
  'notes',
  'echo',
  '/notes/insertAsync',
  '/notes/update',
];
const TAGS = ['$date', '$binary', '$escape', '$InfNaN', '$type', '$value', '$regexp', '$flags', '$set'];
const KINDS =
  'connect connected ping pong method sub unsub nosub added changed removed ready result updated error'.split(
    ' ',
  );
const PARTS =
  'id name method params randomSeed collection fields cleared subs methods result error session'.split(' ');

const word = fc.constantFrom(...WORDS, '(', '-', '~{');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.constantFrom(null, true, 0, 1e300),
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .array(fc.tuple(fc.constantFrom(...WORDS, ...TAGS), tie('value')), { maxLength: 2 })
      .map(Object.fromEntries),
  ),
}));
const parts = Object.fromEntries(PARTS.map((part) => [part, fc.oneof(word, value)]));
const frame = fc
  .record({ msg: fc.constantFrom(...KINDS), ...parts }, { requiredKeys: ['msg'] })
  .map((message) => JSON.stringify(message));
const damaged = fc
  .tuple(frame, fc.nat(200), fc.string({ maxLength: 2 }))
  .map(([text, at, junk]) => text.slice(0, at) + junk + text.slice(at + 1));
const hostile = fc.oneof({ weight: 4, arbitrary: frame }, damaged, fc.json(), fc.string({ unit: 'binary' }));
const samples = fc.sample(hostile, { seed: 1, numRuns: 3000 });

const nested = (depth) => `{"msg":"x","params":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

describe('a frame', () => {
  it('reads back as it was written, with cleared fields as undefined', () => {
    const message = {
      msg: 'changed',
      id: 'a',
      fields: { at: new Date(5), tag: { $date: 1 }, gone: undefined },
    };
    expect(JSON.parse(writeFrame(message)).cleared).toEqual(['gone']);
    expect(readFrame(writeFrame(message))).toStrictEqual(message);
  });

  it('may reach the limits of nesting and length, but not pass them', () => {
    const long = (length) => `{"a":"${'['.repeat(length - 8)}"}`;
    for (const text of [nested(MAX_FRAME_DEPTH), long(MAX_FRAME_LENGTH)])
      expect(() => readFrame(text)).not.toThrow();
    expect(() => readFrame(nested(MAX_FRAME_DEPTH + 1))).toThrow('nests deeper than 128 levels');
    expect(() => readFrame(long(MAX_FRAME_LENGTH + 1))).toThrow('longer than 16777216 characters');
  });
});

describe('whatever text arrives', () => {
  it('the reader gives a message or a FrameError', () => {
    const outcomes = new Set();
    for (const text of samples) {
      try {
        outcomes.add(typeof readFrame(text));
      } catch (error) {
        outcomes.add(error instanceof FrameError ? error.message : error);
      }
    }
    expect(outcomes).toEqual(new Set(['object', 'Bad request', 'Parse error']));
  });

  it('the server answers on', async () => {
    const { Meteor, Mongo } = await startServer({ packages: ['insecure'] });
    const Notes = new Mongo.Collection('notes');
    Meteor.publish('notes', () => Notes.find());
    Meteor.methods({ echo: (given) => given });
    const wire = await connected(Meteor.server);
    await wire.send(...samples, nested(1_000_000));
    expect((await wire.send(method('last', 'echo', 7)))[0]).toEqual({ msg: 'result', id: 'last', result: 7 });
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  it('the client works on', async () => {
    const server = await startServer();
    server.Meteor.methods({ echo: (given) => given });
    const { Meteor, Mongo, link } = await server.client();
    const Notes = new Mongo.Collection('notes');
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await until(() => Meteor.connection._lastSessionId);
    for (const text of samples) link.inject(text);
    link.inject(JSON.stringify({ msg: 'added', collection: 'notes', id: 'last', fields: { n: 1 } }));
    expect(await Meteor.callAsync('echo', 7)).toBe(7);
    log.mockRestore();
    expect([Notes.findOne('last'), Object.keys(Object.prototype)]).toEqual([{ _id: 'last', n: 1 }, []]);
  });
});
