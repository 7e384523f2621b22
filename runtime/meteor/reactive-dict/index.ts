/**
 * ## ReactiveDict
 *
 * `import { ReactiveDict } from 'meteor/reactive-dict'`. Reactive keys with EJSON values. It stores
 * and returns copies, so only `set` changes it.
 */
import { EJSON, isCustom, mapValues } from '../ejson/index.ts';
import { Dependency, Tracker } from '../tracker/index.ts';
import { register, unregister, type StoredValues } from './migration.ts';

type Values = Record<string, unknown>;

const UNDEFINED = 'undefined';
const store = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : (EJSON.stringify(value) ?? UNDEFINED);
const revive = (text: unknown = UNDEFINED): unknown =>
  text === UNDEFINED ? undefined : EJSON.parse(text as string);

function isScalar(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  return value instanceof Date || (isCustom(value) && value.typeName() === 'oid');
}

function entry<T>(map: Map<string, T>, key: string, make: () => T): T {
  let found = map.get(key);
  if (found === undefined) map.set(key, (found = make()));
  return found;
}

/** `new ReactiveDict([name], [initial])`. One with a name keeps its values over a hot code push. */
export class ReactiveDict {
  readonly name: string | undefined;
  readonly #values = new Map<string, string>();
  readonly #all = new Dependency();
  readonly #byKey = new Map<string, Dependency>();
  /** For `equals`: by key, then by the value asked about. */
  readonly #byValue = new Map<string, Map<string, Dependency>>();

  constructor(name?: string | Values | null, initial?: Values) {
    let saved: StoredValues | undefined;
    if (typeof name === 'string' && name) {
      this.name = name;
      saved = register(name, () => this.keys);
    } else if (name && typeof name !== 'object') {
      throw new Error(`Invalid ReactiveDict argument: ${String(name)}`);
    }
    if (saved) for (const [key, text] of Object.entries(saved)) this.#values.set(key, text);
    else this.set((typeof name === 'object' && name) || initial || {});
  }

  // Undocumented, but people read `Session.keys` in the console.
  get keys(): StoredValues {
    return Object.fromEntries(this.#values);
  }

  /**
   * ### ReactiveDict.set
   *
   * `dict.set(key, value)` or `dict.set({ key: value })`. An equal value invalidates nothing.
   */
  set(key: string | Values, value?: unknown): void {
    if (typeof key === 'object' && key !== null) for (const pair of Object.entries(key)) this.set(...pair);
    else this.#write(String(key), store(value));
  }

  /**
   * ### ReactiveDict.setDefault
   *
   * As `set`, but only for a key that has never been set.
   */
  setDefault(key: string | Values, value?: unknown): void {
    if (typeof key === 'object' && key !== null)
      for (const pair of Object.entries(key)) this.setDefault(...pair);
    else if (!this.#values.has(String(key))) this.set(key, value);
  }

  /**
   * ### ReactiveDict.get
   *
   * `dict.get(key)` returns a copy of the value, and depends on the key.
   */
  get(key: string): unknown {
    if (Tracker.active) entry(this.#byKey, String(key), () => new Dependency()).depend();
    return revive(this.#values.get(String(key)));
  }

  /**
   * ### ReactiveDict.equals
   *
   * `dict.equals(key, scalar)` compares, and invalidates only when the answer changes.
   */
  equals(key: string, value: unknown): boolean {
    if (!isScalar(value)) throw new Error('ReactiveDict.equals: value must be scalar');
    const text = store(value);
    const computation = Tracker.currentComputation;
    if (computation) {
      const asked = entry(this.#byValue, String(key), () => new Map<string, Dependency>());
      const dependency = entry(asked, text, () => new Dependency());
      if (dependency.depend())
        computation.onInvalidate(() => dependency.hasDependents() || asked.delete(text));
    }
    return text === (this.#values.get(String(key)) ?? UNDEFINED);
  }

  /**
   * ### ReactiveDict.all
   *
   * `dict.all()` returns every key and value, and depends on them all.
   */
  all(): Values {
    this.#all.depend();
    return mapValues(this.keys, revive);
  }

  /**
   * ### ReactiveDict.delete
   *
   * `dict.delete(key)` removes a key, and tells whether it was there.
   */
  delete(key: string): boolean {
    const present = this.#values.has(String(key));
    this.#write(String(key), undefined);
    return present;
  }

  /**
   * ### ReactiveDict.clear
   *
   * `dict.clear()` removes every key.
   */
  clear(): void {
    for (const key of [...this.#values.keys()]) this.delete(key);
    this.#all.changed();
  }

  /**
   * ### ReactiveDict.destroy
   *
   * `dict.destroy()` clears it and frees its name.
   */
  destroy(): void {
    this.clear();
    if (this.name) unregister(this.name);
  }

  #write(key: string, text: string | undefined): void {
    const before = this.#values.get(key);
    if (before === text) return;
    if (text === undefined) this.#values.delete(key);
    else this.#values.set(key, text);
    this.#all.changed();
    this.#byKey.get(key)?.changed();
    for (const value of [before, text])
      this.#byValue
        .get(key)
        ?.get(value ?? UNDEFINED)
        ?.changed();
  }
}
