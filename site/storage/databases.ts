/** The server data of each step and playground project, in IndexedDB. Stored data that cannot be opened is never overwritten. */
import { openDB, type IDBPDatabase } from 'idb';
import { readSnapshot } from '../../runtime/meteor/mongo/snapshot.ts';
import type { DatabaseSnapshot } from '../../runtime/meteor/tools.ts';

const NAME = 'bolide-course';
const STORE = 'databases';

let connection: Promise<IDBPDatabase> | undefined;

async function connect(): Promise<IDBPDatabase> {
  return (connection ??= openDB(NAME, 1, {
    upgrade: (database) => void database.createObjectStore(STORE),
    blocking: () => void connection?.then((database) => database.close()),
  }));
}

/** `null` when nothing is stored, or storage is denied. Rejects with a `SnapshotError` for data that cannot be opened. */
export async function loadDatabase(key: string): Promise<DatabaseSnapshot | null> {
  const stored: unknown = await connect()
    .then((database) => database.get(STORE, key))
    .catch(() => undefined);
  return stored === undefined ? null : readSnapshot(stored);
}

/** Rejects when storage is full or denied. */
export async function saveDatabase(key: string, snapshot: DatabaseSnapshot): Promise<void> {
  const transaction = (await connect()).transaction(STORE, 'readwrite');
  const written = transaction.store.put(snapshot, key);
  // Committing now, not when the page is next idle, lets the write outlive a reload.
  transaction.commit();
  await Promise.all([written, transaction.done]);
}

export async function removeDatabase(key: string): Promise<void> {
  await (await connect()).delete(STORE, key);
}
