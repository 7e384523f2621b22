/** First in, first out, in constant time however long it grows. */
export class Queue<Item> {
  #incoming: Item[] = [];
  /** Reversed: the next item is last. */
  #outgoing: Item[] = [];

  push(item: Item): void {
    this.#incoming.push(item);
  }

  peek(): Item | undefined {
    if (this.#outgoing.length === 0)
      [this.#outgoing, this.#incoming] = [this.#incoming.reverse(), this.#outgoing];
    return this.#outgoing.at(-1);
  }

  shift(): Item | undefined {
    this.peek();
    return this.#outgoing.pop();
  }

  /** Puts items back at the front, in the order given. */
  restore(items: Item[]): void {
    for (const item of items.toReversed()) this.#outgoing.push(item);
  }
}
