import type { LogLine } from '../engine.ts';

/** Lines that may come at once, and lines a second after that. Each 500 characters count as a line. */
export const LOG_BURST = 1000;
const LOG_RATE = 100;
const LINE_SIZE = 500;

/** Bounds a flood of console output, and says how much of it was left out. */
export class LogLimit {
  readonly #say: (line: LogLine) => void;
  readonly #scale: number;
  #allowance: number;
  #countedAt = performance.now();
  #dropped = 0;

  /** `scale` multiplies the limits. */
  constructor(say: (line: LogLine) => void, scale = 1) {
    this.#say = say;
    this.#scale = scale;
    this.#allowance = LOG_BURST * scale;
  }

  /** Whether another line may be printed. If so, `spend` must follow. */
  admits(): boolean {
    const now = performance.now();
    const earned = ((now - this.#countedAt) / 1000) * LOG_RATE * this.#scale;
    this.#allowance = Math.min(LOG_BURST * this.#scale, this.#allowance + earned);
    this.#countedAt = now;
    if (this.#allowance >= 1) return true;
    if (this.#dropped++ === 0) setTimeout(() => this.#report(), 500);
    return false;
  }

  spend(text: string): void {
    this.#allowance -= 1 + text.length / LINE_SIZE;
  }

  #report(): void {
    const count = this.#dropped.toLocaleString('en');
    this.#dropped = 0;
    this.#say({ level: 'warn', text: `Too much output: ${count} lines were left out.` });
  }
}
