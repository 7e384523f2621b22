/** The database with the methods of MongoDB's Node driver. Like `DriverCollection`, it answers at once. */
import type { Database } from '../database/database.ts';
import { DriverCollection } from './driver-collection.ts';
import { DriverCursor } from './driver-cursor.ts';

export class DriverDatabase {
  readonly databaseName = 'meteor';
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  collection(name: string): DriverCollection {
    return new DriverCollection(name, this.#database);
  }

  collections(): DriverCollection[] {
    return this.#database.names().map((name) => this.collection(name));
  }

  listCollections(filter: { name?: string } = {}): DriverCursor {
    const names = this.#database.names().filter((name) => name === (filter.name ?? name));
    return new DriverCursor(() => names.map((name) => ({ name, type: 'collection' })));
  }

  createCollection(name: string): DriverCollection {
    this.#database.collection(name).saveIndexes();
    return this.collection(name);
  }

  dropCollection(name: string): true {
    return this.collection(name).drop();
  }

  dropDatabase(): true {
    for (const collection of this.collections()) collection.drop();
    return true;
  }
}
