import { Queue } from './queue.ts';

/** A job holds up those behind it until it calls `done`. Calling that again changes nothing. */
export type Job = (done: () => void) => void;

/** Runs jobs one at a time, in order. A job with nothing ahead of it starts at once. */
export class Turns {
  readonly #waiting = new Queue<Job>();
  #current: Job | undefined;
  #advancing = false;

  add(job: Job): void {
    this.#waiting.push(job);
    this.#advance();
  }

  #advance(): void {
    if (this.#advancing) return;
    this.#advancing = true;
    try {
      while (!this.#current && this.#waiting.peek()) {
        const job = (this.#current = this.#waiting.shift() as Job);
        job(() => this.#finish(job));
      }
    } finally {
      this.#advancing = false;
    }
  }

  #finish(job: Job): void {
    if (this.#current !== job) return;
    this.#current = undefined;
    this.#advance();
  }
}
