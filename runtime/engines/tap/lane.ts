/**
 * One direction of one connection. Items leave in the order in which they entered, each once the
 * present delay has passed since it entered, so changing the delay never reorders them.
 */
export class Lane<Item> {
  readonly #delay: () => number;
  readonly #deliver: (item: Item) => void;
  #queue: { item: Item; since: number }[] = [];
  /** The index of the oldest item still in `#queue`: `shift` is slow on a long array. */
  #head = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #moving = false;

  constructor(delay: () => number, deliver: (item: Item) => void) {
    this.#delay = delay;
    this.#deliver = deliver;
  }

  get length(): number {
    return this.#queue.length - this.#head;
  }

  enter(item: Item): void {
    this.#queue.push({ item, since: performance.now() });
    if (this.#timer === undefined) this.move();
  }

  /** Delivers what is due, and waits for the rest. Call it when the delay has changed. */
  move(): void {
    if (this.#moving) return;
    this.#stopWaiting();
    this.#moving = true;
    try {
      for (let next; (next = this.#queue[this.#head]);) {
        const left = next.since + this.#delay() - performance.now();
        if (left > 0) {
          this.#timer = setTimeout(() => this.move(), Math.ceil(left));
          break;
        }
        this.#head++;
        this.#deliver(next.item);
      }
    } finally {
      this.#moving = false;
      if (this.#head >= this.length) {
        this.#queue = this.#queue.slice(this.#head);
        this.#head = 0;
      }
    }
  }

  /** Takes out all that is on its way. */
  empty(): Item[] {
    const items = this.#queue.slice(this.#head).map(({ item }) => item);
    this.#stopWaiting();
    this.#queue = [];
    this.#head = 0;
    return items;
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
