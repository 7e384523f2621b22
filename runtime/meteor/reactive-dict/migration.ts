/** The named dictionaries of one client, whose values cross a hot code push. */
import { mapValues } from '../ejson/index.ts';
import type { JsonObject } from '../host.ts';

/** Each key's value, as EJSON text. */
export type StoredValues = Record<string, string>;

const named = new Map<string, () => StoredValues>();
let carried = new Map<string, StoredValues>();
let enabled = false;

/** Only a client migrates. `saved` is what `save` returned before the reload. */
export function enableMigration(saved: JsonObject | undefined): void {
  enabled = true;
  named.clear();
  carried = new Map(Object.entries((saved ?? {}) as Record<string, StoredValues>));
}

/** Returns the values that a dictionary of this name held before the reload, if any. */
export function register(name: string, values: () => StoredValues): StoredValues | undefined {
  if (!enabled) return undefined;
  named.set(name, values);
  const saved = carried.get(name);
  carried.delete(name);
  return saved;
}

export function unregister(name: string): void {
  named.delete(name);
}

export function save(): JsonObject {
  return mapValues(Object.fromEntries(named), (values) => (values as () => StoredValues)());
}
