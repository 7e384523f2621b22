/** Earlier inputs, for the up and down keys. What was being typed is kept while one looks through them. */

const MAX_ENTRIES = 200;

export class History {
  readonly #entries: string[] = [];
  /** How many entries back the user is looking; 0 is the new input. */
  #back = 0;
  #typed = '';

  /** Ends the look through. A blank input, or a repeat of the last, is not kept. */
  add(input: string): void {
    this.#back = 0;
    if (!input.trim() || input === this.#entries.at(-1)) return;
    if (this.#entries.push(input) > MAX_ENTRIES) this.#entries.shift();
  }

  /** The entry before (-1) or after (1) the one on show, or `shown` if there is none. */
  step(direction: -1 | 1, shown: string): string {
    const back = this.#back - direction;
    if (back < 0 || back > this.#entries.length) return shown;
    if (this.#back === 0) this.#typed = shown;
    this.#back = back;
    return back ? this.#entries.at(-back)! : this.#typed;
  }
}
