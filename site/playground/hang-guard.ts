/**
 * Some code freezes the whole tab in a way that no loop guard sees, such as a regular expression that
 * backtracks for ever. A mark is left while an app starts. One that is still there later means it hung.
 */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import { readPreference, writePreference } from '../ui/preferences.ts';

const MARK = 'starting';
/** How long the page must stay alive after a client has started. A younger mark may be another tab's. */
const GRACE_MS = 2000;

/** Enough of an address to tell it from another. */
const here = (): string => location.hash.slice(-64);

export function hungLastTime(): boolean {
  const [, time, where] = /^(\d+) (.*)$/.exec(readPreference(MARK) ?? '') ?? [];
  return where === here() && Date.now() - Number(time) > GRACE_MS;
}

export class HangGuard {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(app: LiveApp) {
    const clearSoon = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(this.#clear, GRACE_MS);
    };
    // A build is what brings new code.
    app.on('diagnostics', () => {
      writePreference(MARK, `${Date.now()} ${here()}`);
      clearSoon();
    });
    app.on('clientReady', clearSoon);
    addEventListener('pagehide', this.#clear);
  }

  dispose(): void {
    this.#clear();
    removeEventListener('pagehide', this.#clear);
  }

  readonly #clear = (): void => {
    if (this.#timer !== undefined) writePreference(MARK, null);
    clearTimeout(this.#timer);
    this.#timer = undefined;
  };
}
