/**
 * Some code freezes the whole tab in a way that no loop guard sees, such as a regular expression that
 * backtracks for ever. A mark is left while an app starts. One that no tab answers for means it hung.
 */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import { readPreference, writePreference } from '../ui/preferences.ts';

const MARK = 'starting';
/** How long the page must stay alive after a client has started. */
const GRACE_MS = 2000;
const ANSWER_MS = 1500;
const CHANNEL = 'bolide-starting';

/** Enough of an address to tell it from another. */
export const here = (): string => location.hash.slice(-64);

/** The address, as `here` gives it, of an app that froze its page. */
export async function addressThatHung(): Promise<string | null> {
  const mark = readPreference(MARK);
  // With no project named, the last one opens, and that may be the marked one.
  if (mark === null || (here() !== '' && here() !== mark)) return null;
  const tabs = new BroadcastChannel(CHANNEL);
  const answered = await new Promise<boolean>((resolve) => {
    tabs.onmessage = ({ data }) => data === 'alive' && resolve(true);
    tabs.postMessage('anyone?');
    setTimeout(resolve, ANSWER_MS, false);
  });
  tabs.close();
  return answered ? null : readPreference(MARK);
}

export class HangGuard {
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #tabs = new BroadcastChannel(CHANNEL);

  constructor(app: LiveApp) {
    this.#tabs.onmessage = ({ data }) => {
      if (data === 'anyone?' && this.#timer !== undefined) this.#tabs.postMessage('alive');
    };
    const clearSoon = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(this.#clear, GRACE_MS);
    };
    // A build is what brings new code.
    app.on('diagnostics', () => {
      writePreference(MARK, here());
      clearSoon();
    });
    app.on('clientReady', clearSoon);
    addEventListener('pagehide', this.#clear);
  }

  dispose(): void {
    this.#clear();
    this.#tabs.close();
    removeEventListener('pagehide', this.#clear);
  }

  readonly #clear = (): void => {
    if (this.#timer !== undefined) writePreference(MARK, null);
    clearTimeout(this.#timer);
    this.#timer = undefined;
  };
}
