/**
 * A `localStorage`, `sessionStorage` and `document.cookie` of the client's own. The page keeps a
 * copy of each, so they outlive the frame.
 */
import { Store, type StorageArea, type StorageContents, type StorageWrite } from '../store.ts';

function createStorage(store: Store, write: (key: string | null, value: string | null) => void): Storage {
  const methods = {
    get length() {
      return store.items.size;
    },
    key: (index: number) => [...store.items.keys()][index] ?? null,
    getItem: (key: unknown) => store.items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => write(String(key), String(value)),
    removeItem: (key: unknown) => write(String(key), null),
    clear: () => write(null, null),
  };
  const item = (key: string | symbol) => (typeof key === 'string' ? store.items.get(key) : undefined);
  return new Proxy(Object.create(methods) as Storage, {
    get: (target, key) => (key in target ? Reflect.get(target, key) : item(key)),
    set: (_, key, value) => (methods.setItem(key, value), true),
    deleteProperty: (_, key) => (methods.removeItem(key), true),
    has: (target, key) => key in target || item(key) !== undefined,
    ownKeys: () => [...store.items.keys()],
    getOwnPropertyDescriptor(_, key) {
      const value = item(key);
      return value === undefined
        ? undefined
        : { value, writable: true, enumerable: true, configurable: true };
    },
  });
}

function hasExpired(attributes: string): boolean {
  const maxAge = /;\s*max-age=([^;]*)/i.exec(attributes)?.[1];
  if (maxAge !== undefined) return Number(maxAge) <= 0;
  return Date.parse(/;\s*expires=([^;]*)/i.exec(attributes)?.[1] ?? '') <= Date.now();
}

export function installStorage(contents: StorageContents, persist: (write: StorageWrite) => void): void {
  function open(area: StorageArea): Storage {
    const store = new Store(contents[area]);
    return createStorage(store, (key, value) => {
      if (!store.write(key, value)) throw new DOMException('The storage is full.', 'QuotaExceededError');
      persist({ area, key, value });
    });
  }

  for (const area of ['localStorage', 'sessionStorage'] as const) {
    Object.defineProperty(window, area, { value: open(area), configurable: true, enumerable: true });
  }
  const cookies = open('cookies');
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () =>
      Object.keys(cookies)
        .map((name) => `${name}=${cookies.getItem(name)}`)
        .join('; '),
    set(text: string) {
      const [, name = '', value = '', attributes = ''] = /^([^=;]*)=?([^;]*)(.*)/s.exec(text) ?? [];
      if (hasExpired(attributes)) cookies.removeItem(name.trim());
      else cookies.setItem(name.trim(), value.trim());
    },
  });
}
