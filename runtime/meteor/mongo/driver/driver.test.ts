import { describe, expect, it } from 'vitest';
import { ObjectID } from '../../minimongo/object-id.ts';
import { openDatabase } from '../testing/database.ts';
import { serverOnly } from './server-only.ts';

async function sales() {
  const { database } = openDatabase();
  const server = serverOnly(database.collection('sales'), database);
  const raw = server.rawCollection();
  await raw.insertMany([
    { _id: 'a', region: 'east', total: 1, tags: ['x', 'y'] },
    { _id: 'b', region: 'east', total: 2, tags: 'x' },
    { _id: 'c', region: 'west', total: 4 },
  ]);
  return { raw, db: server.rawDatabase() };
}

describe('rawCollection', () => {
  it('finds, with a cursor that chains and iterates', async () => {
    const { raw } = await sales();
    const totals = [];
    for await (const total of raw
      .find()
      .sort('total', 'desc')
      .skip(1)
      .map((sale) => sale.total))
      totals.push(total);
    expect(totals).toEqual([2, 1]);
    expect(await raw.distinct('tags')).toEqual(['x', 'y']);
    await expect(raw.findOne({ _id: 'z' })).resolves.toBeNull();
  });

  it('aggregates, joins and stores results', async () => {
    const { raw, db } = await sales();
    const group = { $group: { _id: '$region', sum: { $sum: '$total' } } };
    expect(await raw.aggregate([group]).sort({ sum: -1 }).toArray()).toEqual([
      { _id: 'west', sum: 4 },
      { _id: 'east', sum: 3 },
    ]);
    await raw.aggregate([group, { $out: 'sums' }]).toArray();
    await raw
      .aggregate([
        { $match: { _id: 'c' } },
        { $project: { _id: '$region', best: '$total' } },
        { $merge: { into: 'sums' } },
      ])
      .toArray();
    const join = { $lookup: { from: 'sums', localField: 'region', foreignField: '_id', as: 'of' } };
    expect((await raw.aggregate([join]).toArray())[2].of).toEqual([{ _id: 'west', sum: 4, best: 4 }]);
    expect((await db.listCollections().toArray()).map(({ name }) => name)).toEqual(['sales', 'sums']);
  });

  it('groups and matches by ObjectID', async () => {
    const { raw } = await sales();
    const [one, other] = [new ObjectID(), new ObjectID()];
    await raw.insertMany([{ by: one }, { by: one }, { by: other }]);
    const stages = [{ $group: { _id: '$by', n: { $sum: 1 } } }, { $match: { _id: one } }];
    expect(await raw.aggregate(stages).toArray()).toEqual([{ _id: one, n: 2 }]);
  });

  it('runs no code from a pipeline', async () => {
    const { raw } = await sales();
    await expect(raw.aggregate([{ $match: { $where: 'true' } }]).toArray()).rejects.toThrow('scriptEnabled');
  });

  it('counts matched and modified apart', async () => {
    const { raw } = await sales();
    expect(await raw.updateMany({ region: 'east' }, { $set: { total: 2 } })).toMatchObject({
      matchedCount: 2,
      modifiedCount: 1,
    });
    expect(
      (await raw.updateOne({ region: 'north' }, { $set: { total: 0 } }, { upsert: true })).upsertedId,
    ).toBeInstanceOf(ObjectID);
    await expect(raw.updateOne({}, { total: 1 })).rejects.toThrow('atomic operators');
  });

  it('finds and modifies one document', async () => {
    const { raw } = await sales();
    const bump = (filter, options) =>
      raw.findOneAndUpdate(filter, { $inc: { total: 10 } }, { projection: { total: 1 }, ...options });
    expect(await bump({}, { sort: { total: -1 } })).toEqual({ _id: 'c', total: 4 });
    expect(await bump({ _id: 'n' }, { upsert: true, returnDocument: 'after' })).toEqual({
      _id: 'n',
      total: 10,
    });
    expect(await bump({ _id: 'z' }, { returnDocument: 'after' })).toBeNull();
    expect([
      (await raw.deleteOne({ region: 'east' })).deletedCount,
      (await raw.deleteOne({ n: 1 })).deletedCount,
    ]).toEqual([1, 0]);
  });

  it('stops a bulk write at a failure only if it is ordered', async () => {
    const operations = [
      { insertOne: { document: { _id: 'a' } } },
      { deleteMany: { filter: { region: 'east' } } },
    ];
    for (const [ordered, deletedCount] of [
      [true, 0],
      [false, 2],
    ]) {
      const { raw } = await sales();
      await expect(raw.bulkWrite(operations, { ordered })).rejects.toMatchObject({
        code: 11000,
        result: { deletedCount },
      });
    }
  });
});
