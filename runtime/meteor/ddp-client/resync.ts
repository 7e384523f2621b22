/**
 * After a reconnect the server sends everything afresh. The cache goes on showing the old data until
 * the new is complete, and then shows only the difference. It is complete when each subscription that
 * was ready is ready again, and each call that was sent again has its `updated`.
 */
import type { Cache } from './cache.ts';

/** Publications without a name never say `ready`, so only a lull shows that they are done. */
const LULL = 100;
/** A publication may never be ready again, after an edit or a logout. That must not freeze the client. */
const PATIENCE = 2000;

export class Resync {
  readonly #cache: Cache;
  #awaited: { subscriptions: Set<string>; calls: Set<string> } | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(cache: Cache) {
    this.#cache = cache;
  }

  begin(): void {
    this.suspend();
    this.#cache.pause('resync');
    this.#cache.forget();
  }

  expect(subscriptions: string[], calls: string[]): void {
    this.#awaited = { subscriptions: new Set(subscriptions), calls: new Set(calls) };
  }

  /** The connection was lost, so the data is not complete, however long the silence. */
  suspend(): void {
    clearTimeout(this.#timer);
    this.#awaited = null;
  }

  /** A frame other than a heartbeat has arrived. */
  heard(): void {
    if (!this.#awaited) return;
    clearTimeout(this.#timer);
    const { subscriptions, calls } = this.#awaited;
    if (calls.size === 0)
      this.#timer = setTimeout(() => this.#finish(), subscriptions.size > 0 ? PATIENCE : LULL);
  }

  done(kind: 'subscriptions' | 'calls', id: string): void {
    const awaited = this.#awaited;
    if (awaited?.[kind].delete(id) && awaited.subscriptions.size + awaited.calls.size === 0) this.#finish();
  }

  #finish(): void {
    this.suspend();
    this.#cache.resume('resync');
    this.#cache.flush();
  }
}
