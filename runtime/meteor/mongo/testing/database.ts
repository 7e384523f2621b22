import { Database } from '../database/database.ts';
import * as engine from '../engine/index.ts';
import { DatabaseMirror } from '../snapshot.ts';

/** A database whose writes go to a mirror through JSON, as they do on an engine. */
export function openDatabase(stored = null, { asyncOnly = true, withEngine = true } = {}) {
  const mirror = new DatabaseMirror(stored);
  const persist = (changes) => mirror.apply(JSON.parse(JSON.stringify(changes)));
  const database = new Database({
    stored,
    persist,
    asyncOnly,
    engine: () => (withEngine ? engine : undefined),
  });
  return { database, mirror, restart: () => openDatabase(mirror.snapshot()).database };
}
