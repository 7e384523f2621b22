import { describe, expect, it } from 'vitest';
import { ObjectID } from '../minimongo/object-id.ts';
import fixture from './fixtures/database-v1.json';
import { DatabaseMirror, readSnapshot } from './snapshot.ts';
import { openDatabase } from './testing/database.ts';

describe('a stored database', () => {
  it('opens whole from format 1', () => {
    expect(new DatabaseMirror(readSnapshot(fixture)).snapshot()).toEqual(fixture);
    const lists = openDatabase(fixture).database.collection('lists');
    expect(lists.query().fetch()).toEqual([
      { _id: 'dvds', Category: 'DVDs', items: [{ Name: 'Metropolis', lentOn: new Date(86_400_000) }] },
      { _id: new ObjectID('0123456789abcdef01234567'), Category: 'Photos', cover: Uint8Array.of(1, 2, 3) },
    ]);
    expect(() => lists.insert({ Category: 'DVDs' })).toThrow('E11000');
  });

  it('is refused if it is newer or damaged', () => {
    expect(() => readSnapshot({ version: 2 })).toThrow(expect.objectContaining({ reason: 'newer' }));
    for (const damaged of [
      null,
      [],
      { version: 1 },
      { version: 1, collections: [{ name: 'a', documents: [{}], indexes: [] }] },
    ]) {
      expect(() => readSnapshot(damaged)).toThrow(expect.objectContaining({ reason: 'damaged' }));
    }
  });

  it('comes back after a restart as it was', () => {
    const { database, restart } = openDatabase();
    const things = database.collection('__proto__');
    const oid = things.insert({ _id: new ObjectID() });
    for (const _id of ['a', 1, '1', oid.toHexString()]) things.insert({ _id, at: new Date(5), n: NaN });
    things.update('a', { $set: { like: { $date: 1 } } });
    things.remove(oid);
    database.collection('gone').insert({});
    database.collection('gone').drop();
    const again = restart();
    expect(again.names()).toEqual(['__proto__']);
    expect(again.collection('__proto__').query().fetch()).toEqual(things.query().fetch());
  });

  it('opens a value whose type the app no longer defines', () => {
    const document = { _id: 'a', at: { $date: 1 }, price: { $type: 'money', $value: 5 } };
    const { database } = openDatabase({
      version: 1,
      collections: [{ name: 'c', documents: [document], indexes: [] }],
    });
    expect(database.collection('c').findOne()).toEqual({ ...document, at: new Date(1) });
  });
});
