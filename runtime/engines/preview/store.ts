/** What a client has stored. The frame and the page each hold a copy, under the same limit. */
export const STORAGE_AREAS = ['localStorage', 'sessionStorage', 'cookies'] as const;

export type StorageArea = (typeof STORAGE_AREAS)[number];
export type StorageContents = Record<StorageArea, [key: string, value: string][]>;

/** A `null` value removes the key, and a `null` key removes all. */
export interface StorageWrite {
  area: StorageArea;
  key: string | null;
  value: string | null;
}

/** Characters in one area, keys included: what browsers allow an origin. */
export const STORAGE_LIMIT = 5 * 2 ** 20;

const sizeOf = (key: string, value?: string | null) => (value == null ? 0 : key.length + value.length);

export class Store {
  readonly items = new Map<string, string>();
  #size = 0;

  constructor(items: [string, string][] = []) {
    for (const [key, value] of items) this.write(key, value);
  }

  /** Returns false, and changes nothing, if the write would pass the limit. */
  write(key: string | null, value: string | null): boolean {
    const size = key === null ? 0 : this.#size - sizeOf(key, this.items.get(key)) + sizeOf(key, value);
    if (size > STORAGE_LIMIT) return false;
    this.#size = size;
    if (key === null) this.items.clear();
    else if (value === null) this.items.delete(key);
    else this.items.set(key, value);
    return true;
  }
}

/** All that one client has stored. */
export class ClientStorage {
  readonly #areas = new Map(STORAGE_AREAS.map((area) => [area, new Store()]));

  write({ area, key, value }: StorageWrite): void {
    this.#areas.get(area)?.write(key, value);
  }

  contents(): StorageContents {
    return Object.fromEntries(
      Array.from(this.#areas, ([area, store]) => [area, [...store.items]]),
    ) as StorageContents;
  }

  clear(): void {
    for (const store of this.#areas.values()) store.write(null, null);
  }
}
