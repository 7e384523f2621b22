/** A cursor on the server's database. It is not reactive, and identical queries share one live query. */
import { bindContext } from '../../context/index.ts';
import { currentFence } from '../../ddp-server/write-fence.ts';
import { EJSON, mapValues } from '../../ejson/index.ts';
import { Cursor, type CursorSource } from '../../minimongo/cursor.ts';
import type { Listener } from '../../minimongo/live-query.ts';
import type { Observer } from '../../minimongo/observe.ts';
import type { Table } from '../../minimongo/table.ts';
import type { FindOptions, Selector } from '../../minimongo/types.ts';

/** `undefined` for a query with a function in it, which has no text to be compared by. */
function textOf(description: unknown): string | undefined {
  let hasFunction = false;
  const text = JSON.stringify(EJSON.toJSONValue(description), (_, value: unknown) => {
    hasFunction ||= typeof value === 'function';
    return value;
  });
  return hasFunction ? undefined : text;
}

type Callback = (...args: unknown[]) => unknown;

/** An async callback may yet publish something, so the method that wrote is not `updated` until it ends. */
function behindFence(callback: Callback): Callback {
  return (...args) => {
    const result = callback(...args);
    const release = result instanceof Promise && currentFence.get()?.hold();
    return release ? (result as Promise<unknown>).finally(release) : result;
  };
}

export class ServerCursor extends Cursor {
  readonly #description: unknown;

  constructor(collection: CursorSource, selector: Selector, options: FindOptions) {
    super(collection, selector, options);
    const { sort, skip, limit, collation, fields, projection = fields } = options;
    this.#description = [selector, EJSON.clone([sort, skip, limit, collation, projection])];
  }

  protected override watch(ordered: boolean, listener: Listener): ReturnType<Table['watch']> {
    return this.collection.table.watch(this.query, ordered, listener, textOf([ordered, this.#description]));
  }

  /** Callbacks run as part of the method or publication that started them, not of the one that wrote. */
  protected override start(observer: Observer): ReturnType<Cursor['start']> {
    const listener = mapValues(observer.listener, (callback) =>
      behindFence(bindContext(callback as Callback)),
    );
    return super.start({ ...observer, listener: listener as unknown as Listener });
  }
}

/** From release 3, nothing on the server answers at once: the old names give promises, or refuse. */
export class AsyncCursor extends ServerCursor {
  override count(): never {
    throw new Error('count() is not available on the server. Please use countAsync() instead.');
  }

  override [Symbol.iterator](): never {
    throw new Error('for…of on a cursor is not available on the server. Please use fetchAsync() instead.');
  }
}

for (const name of ['fetch', 'forEach', 'map', 'observe', 'observeChanges'] as const) {
  Object.assign(AsyncCursor.prototype, { [name]: Cursor.prototype[`${name}Async`] });
}
