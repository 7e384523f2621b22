import { describe, expect, it, vi } from 'vitest';
import { openDatabase } from '../testing/database.ts';
import { createShell } from './shell.ts';

function open() {
  const { database } = openDatabase();
  return { database, run: createShell(database) };
}

describe('the database shell', () => {
  it('reads and writes, and observers hear of it', async () => {
    const { database, run } = open();
    const added = vi.fn();
    database.collection('lists').query().observe({ added });
    expect(await run('show collections')).toBe('');
    expect(await run("db.lists.insertOne({ _id: 'a', n: 1 })")).toBe(
      "{ acknowledged: true, insertedId: 'a' }",
    );
    await run("await db.lists.insertOne({ _id: 'b', n: 2 });");
    expect(await run('db.lists.find({}, { _id: 0 })\n  .sort({ n: -1 })')).toBe('[ { n: 2 }, { n: 1 } ]');
    expect(await run('show collections')).toBe('lists');
    expect(added).toHaveBeenCalledTimes(2);
  });

  it('prints documents so that they can be typed back in', async () => {
    const { database, run } = open();
    await run(
      String.raw`db.a.insertOne({ 'a b': 'it\'s "\\" \n', at: ISODate('2020-01-02'), l: [/x/i, null, BinData(0, 'AQ==')] })`,
    );
    await run(`db.b.insertOne(${await run('db.a.findOne()')})`);
    expect(database.collection('b').findOne()).toEqual(database.collection('a').findOne());
    expect(database.collection('b').findOne()['a b']).toBe('it\'s "\\" \n');
  });

  it('keeps variables, and shows long results a page at a time', async () => {
    const { run } = open();
    await run('const count = 25');
    await run('for (let n = 0; n < count; n++) db.a.insertOne({ _id: n + 1 })');
    expect(await run('db.a.find()')).toMatch(/_id: 20 }\n]\nType "it" for more$/);
    expect(await run('it')).toMatch(/^\[ { _id: 21 }.*_id: 25 } ]$/);
    expect(await run('db.a.find().limit(2).forEach((one) => print(one._id))')).toBe('1\n2');
  });

  it('prints errors, with what was printed before them', async () => {
    const { run } = open();
    expect(await run('db.a.find({')).toMatch(/^SyntaxError: /);
    expect(await run('print(1); db.a.find({ n: { $nope: 1 } })')).toBe(
      '1\nError: Unrecognized operator: $nope',
    );
  });
});
