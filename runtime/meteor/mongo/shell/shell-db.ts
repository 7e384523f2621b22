/** The shell's `db`: any name on it is a collection, with the shell's spellings beside the driver's. */
import type { Document, FindOptions, Modifier, UpdateOptions } from '../../minimongo/types.ts';
import { isReplacement } from '../../minimongo/update.ts';
import type { Database } from '../database/database.ts';
import { DriverCollection } from '../driver/driver-collection.ts';
import type { DriverCursor } from '../driver/driver-cursor.ts';
import { DriverDatabase } from '../driver/driver-database.ts';

export const HELP = `show collections                          the collections that hold data
db.lists.find()                           every document in "lists"
db.lists.find({ n: { $gt: 1 } }, { n: 1 }).sort({ n: -1 }).limit(5)
db.lists.findOne({ Category: 'DVDs' })    the first match
db.lists.countDocuments()                 how many there are
db.lists.insertOne({ Category: 'Games' }) also insertMany
db.lists.updateOne({ _id: 'a' }, { $set: { n: 2 } })
                                          also updateMany and replaceOne
db.lists.deleteOne({ _id: 'a' })          also deleteMany and drop
db.lists.aggregate([{ $group: { _id: '$Category', n: { $sum: 1 } } }])
it                                        the next page of results
exit                                      leave the shell

Input is JavaScript. Writes reach the clients as they are made.`;

export class ShellCollection extends DriverCollection {
  override find(filter?: Document, projection?: object, options?: FindOptions): DriverCursor {
    return super.find(filter, { ...options, projection: projection as Document });
  }

  override findOne(filter?: Document, projection?: object, options?: FindOptions): Document | null {
    return super.findOne(filter, { ...options, projection: projection as Document });
  }

  getIndexes(): Document[] {
    return this.indexes();
  }

  count(filter?: Document): number {
    return this.countDocuments(filter);
  }

  insert(documents: Document | Document[]): Document {
    return this.insertMany([documents].flat());
  }

  update(filter: Document, modifier: Modifier, options?: UpdateOptions): object {
    if (isReplacement(modifier)) return this.replaceOne(filter, modifier as Document, options);
    return this[options?.multi ? 'updateMany' : 'updateOne'](filter, modifier, options);
  }

  remove(filter: Document): object {
    if (!filter) throw new Error('remove needs a filter. To remove everything, give it {}.');
    return this.deleteMany(filter);
  }

  help(): string {
    return HELP;
  }
}

export function shellDb(database: Database): object {
  const driver = new DriverDatabase(database);
  const getCollection = (name: string): ShellCollection => new ShellCollection(name, database);
  const methods: Record<string, unknown> = {
    getCollection,
    getCollectionNames: () => database.names(),
    getName: () => driver.databaseName,
    createCollection: (name: string) => driver.createCollection(name) && { ok: 1 },
    dropDatabase: () => driver.dropDatabase() && { ok: 1, dropped: driver.databaseName },
    help: () => HELP,
  };
  return new Proxy(methods, {
    get(_, name) {
      if (typeof name !== 'string' || name === 'then') return undefined;
      return Object.hasOwn(methods, name) ? methods[name] : getCollection(name);
    },
  });
}
