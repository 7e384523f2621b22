/** The server's database: its collections, opened from the host's snapshot. */
import { runOutsideContext } from '../../context/index.ts';
import type { DatabaseChange, DatabaseSnapshot } from '../../tools.ts';
import type * as Engine from '../engine/index.ts';
import { readSnapshot } from '../snapshot.ts';
import { type Storage, StoredCollection } from './stored-collection.ts';

/** As often as MongoDB looks for expired documents. */
const EXPIRY_INTERVAL = 60_000;

export interface DatabaseOptions {
  stored: DatabaseSnapshot | null;
  persist(changes: DatabaseChange[]): void;
  /** The aggregation library, if this server was given it. */
  engine(): typeof Engine | undefined;
  /** True from release 3 on. */
  asyncOnly: boolean;
}

export class Database {
  readonly #collections = new Map<string, StoredCollection>();
  readonly #storage: Storage;
  readonly #engine: DatabaseOptions['engine'];
  #isExpiring = false;

  constructor({ stored, persist, engine, asyncOnly }: DatabaseOptions) {
    this.#engine = engine;
    this.#storage = {
      persist,
      asyncOnly,
      startExpiry: () => this.#startExpiry(),
      rules: {
        mongodb: true,
        expression: (expression) => this.engine.compileExpression(expression),
        pipeline: (document, stages) => this.engine.updateWithStages(document, stages),
      },
    };
    for (const collection of stored ? readSnapshot(stored).collections : []) {
      this.#collections.set(
        collection.name,
        new StoredCollection(collection.name, this.#storage, collection),
      );
    }
  }

  get engine(): typeof Engine {
    const engine = this.#engine();
    if (engine) return engine;
    throw new Error(
      'Aggregation is not loaded. It loads when a server file mentions aggregate, $expr or rawCollection.',
    );
  }

  collection(name: string): StoredCollection {
    let collection = this.#collections.get(name);
    if (!collection) this.#collections.set(name, (collection = new StoredCollection(name, this.#storage)));
    return collection;
  }

  /** The collections that hold, or have held, a document or an index. */
  names(): string[] {
    return [...this.#collections.values()].flatMap(({ name, exists }) => (exists ? [name] : [])).sort();
  }

  #startExpiry(): void {
    if (this.#isExpiring) return;
    this.#isExpiring = true;
    const sweep = (): void => this.#collections.forEach((collection) => collection.removeExpired());
    // The sweep is no part of the method that made the index, and keeps no process alive.
    const timer: { unref?(): unknown } = Object(runOutsideContext(() => setInterval(sweep, EXPIRY_INTERVAL)));
    timer.unref?.();
  }
}
