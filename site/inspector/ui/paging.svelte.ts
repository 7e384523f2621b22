/** How many rows a table adds with each frame of the screen, so that filling it is never one long task. */
const STEP = 6;

/** How many of a table's rows to draw: a page at first, and more on request. Make it as a component starts. */
export class Paging {
  #wanted = $state(0);
  #drawn = $state(STEP);
  readonly #page: number;
  readonly #total: () => number;

  constructor(page: number, total: () => number) {
    this.#wanted = this.#page = page;
    this.#total = total;
    const behind = $derived(Math.min(this.#wanted, total()) - this.#drawn);
    $effect(() => {
      if (behind <= 0) return;
      const request = requestAnimationFrame(() => (this.#drawn += Math.min(STEP, behind)));
      return () => cancelAnimationFrame(request);
    });
  }

  get drawn(): number {
    return this.#drawn;
  }

  /** The rows that have not been asked for. */
  get left(): number {
    return Math.max(0, this.#total() - this.#wanted);
  }

  more(): void {
    this.#wanted += 2 * this.#page;
  }
}
