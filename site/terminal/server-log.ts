/** The server's latest log lines, kept from the start, so that a terminal opened later can show them. */
import type { LogLine, Unsubscribe } from '../../runtime/engines/engine.ts';
import type { LiveApp } from '../../runtime/engines/live-app.ts';

export const MAX_ENTRIES = 1000;
export const MAX_CHARACTERS = 200_000;
const MAX_ENTRY_CHARACTERS = 20_000;

export class ServerLog {
  #unread: LogLine[] = [];
  #characters = 0;
  #skipped = 0;
  #isCleared = false;
  #listener: (() => void) | null = null;

  constructor(app: Pick<LiveApp, 'on'>) {
    app.on('serverLog', (line) => this.#add(line));
  }

  /** Starts afresh, as for another project. */
  clear(): void {
    this.take();
    this.#isCleared = true;
    this.#listener?.();
  }

  /** All that came since the last call. Past the limits, the oldest entries are only counted. */
  take(): { lines: LogLine[]; skipped: number; cleared: boolean } {
    const news = { lines: this.#unread, skipped: this.#skipped, cleared: this.#isCleared };
    this.#unread = [];
    this.#characters = this.#skipped = 0;
    this.#isCleared = false;
    return news;
  }

  /** Tells the one reader whenever there is something to take. */
  watch(listener: () => void): Unsubscribe {
    this.#listener = listener;
    return () => {
      if (this.#listener === listener) this.#listener = null;
    };
  }

  #add({ level, text }: LogLine): void {
    const excess = text.length - MAX_ENTRY_CHARACTERS;
    if (excess > 0) text = `${text.slice(0, MAX_ENTRY_CHARACTERS)}… (${excess} more characters)`;
    this.#unread.push({ level, text });
    this.#characters += text.length;
    while (this.#unread.length > MAX_ENTRIES || this.#characters > MAX_CHARACTERS) {
      this.#characters -= this.#unread.shift()!.text.length;
      this.#skipped++;
    }
    this.#listener?.();
  }
}
