/** Work of which only the newest piece matters. Whoever waits for an older piece waits for the newest. */
export class Latest {
  #turn = 0;
  #idle: { promise: Promise<void>; resolve(): void } | null = null;

  /** `work` must ask `overtaken` after each `await`, and change nothing once that is true. */
  run(work: (overtaken: () => boolean) => Promise<void>): Promise<void> {
    const turn = ++this.#turn;
    const overtaken = () => turn !== this.#turn;
    if (!this.#idle) {
      let resolve = (): void => undefined;
      this.#idle = { promise: new Promise((done) => (resolve = done)), resolve };
    }
    const { promise } = this.#idle;
    void work(overtaken).finally(() => overtaken() || this.cancel());
    return promise;
  }

  /** Overtakes the present work with none. */
  cancel(): void {
    this.#turn++;
    this.#idle?.resolve();
    this.#idle = null;
  }

  /** Settles, and never rejects, when no work is under way. */
  async settled(): Promise<void> {
    while (this.#idle) await this.#idle.promise;
  }
}
