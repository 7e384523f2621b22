/** Collections that forget their oldest items, a tenth at a time, so that they never pass a limit. */

export class BoundedMap<Key, Value> extends Map<Key, Value> {
  readonly #limit: number;

  constructor(limit: number) {
    super();
    this.#limit = limit;
  }

  override set(key: Key, value: Value): this {
    if (this.size >= this.#limit && !this.has(key)) {
      for (const oldest of this.keys()) {
        this.delete(oldest);
        if (this.size <= this.#limit * 0.9) break;
      }
    }
    return super.set(key, value);
  }
}

export function pushBounded<Item>(items: Item[], item: Item, limit: number): void {
  if (items.length >= limit) items.splice(0, Math.ceil(limit / 10));
  items.push(item);
}
