/**
 * Keeps a WebSocket open. When it closes, another is tried: twice at once, then after longer and
 * longer waits, and at once again when the browser says that it is back online.
 */
import { runOutsideContext } from '../context/index.ts';
import { Tracker } from '../tracker/index.ts';

/** As much of a WebSocket as is used. The npm package `ws` fits too. */
export interface WebSocketLike {
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  send(text: string): void;
  close(): void;
}

export interface Status {
  connected: boolean;
  status: 'connected' | 'connecting' | 'waiting' | 'offline' | 'failed';
  retryCount: number;
  /** While `waiting`: when the next try is due, as `Date.now()` counts. */
  retryTime?: number;
  /** When `failed`: why. */
  reason?: string;
}

export interface TransportOptions {
  /** `false` gives up when the first socket closes. */
  retry?: boolean;
  /** The global `WebSocket` is the default. */
  openSocket?(url: string): WebSocketLike;
}

interface Listener {
  opened(): void;
  received(text: string): void;
  closed(): void;
}

const CONNECT_TIMEOUT = 20_000;
const LONGEST_WAIT = 5 * 60_000;

/** Spread out, so that clients that lost one server do not all return in the same instant. */
function waitAfter(failures: number): number {
  return failures < 2 ? 10 : Math.min(LONGEST_WAIT, 250 * 2 ** failures) * (0.75 + Math.random() / 2);
}

export class Transport {
  readonly #options: TransportOptions;
  readonly #listener: Listener;
  readonly #changes = new Tracker.Dependency();
  #url: string;
  #status: Status = { connected: false, status: 'connecting', retryCount: 0 };
  #socket: WebSocketLike | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Since a server last said anything: one that accepts and then hangs up is failing too. */
  #failures = 0;

  constructor(url: string, options: TransportOptions, listener: Listener) {
    this.#url = url;
    this.#options = options;
    this.#listener = listener;
    this.#open(0);
  }

  status(): Status {
    this.#changes.depend();
    return { ...this.#status };
  }

  /** Does nothing without an open socket. */
  send(text: string): void {
    if (this.#status.connected) this.#socket?.send(text);
  }

  /** `force` replaces a socket that is open. */
  reconnect(url = this.#url, force = false): void {
    const { status, retryCount } = this.#status;
    if (status === 'failed' || (status === 'connected' && !force && url === this.#url)) return;
    this.#url = url;
    this.#open(status === 'waiting' ? retryCount : 0);
  }

  /** `failed` is for good. */
  disconnect(status: 'offline' | 'failed', reason?: string): void {
    if (this.#status.status === 'failed') return;
    this.#enter({ connected: false, status, retryCount: 0, ...(reason && { reason }) });
  }

  /** Gives up on the socket, and goes on as if it had closed. */
  lose(): void {
    if (this.#options.retry === false) return this.disconnect('failed');
    const wait = waitAfter(this.#failures++);
    const retryCount = this.#status.retryCount + 1;
    this.#enter({ connected: false, status: 'waiting', retryCount, retryTime: Date.now() + wait });
    this.#timer = setTimeout(this.#retryNow, wait);
    globalThis.addEventListener?.('online', this.#retryNow);
  }

  readonly #retryNow = (): void => this.reconnect();

  #open(retryCount: number): void {
    this.#enter({ connected: false, status: 'connecting', retryCount });
    const socket = (this.#socket =
      this.#options.openSocket?.(this.#url) ?? new WebSocket(this.#url)) as WebSocketLike;
    // A socket that was given up on may still fire events.
    const whileCurrent = (handle: () => void): void => {
      if (this.#socket === socket) runOutsideContext(handle);
    };
    const lose = (): void => whileCurrent(() => this.lose());
    this.#timer = setTimeout(lose, CONNECT_TIMEOUT);
    socket.addEventListener('close', lose);
    socket.addEventListener('error', lose);
    socket.addEventListener('open', () =>
      whileCurrent(() => {
        this.#enter({ connected: true, status: 'connected', retryCount: 0 });
        this.#listener.opened();
      }),
    );
    socket.addEventListener('message', ({ data }) =>
      whileCurrent(() => {
        this.#failures = 0;
        this.#listener.received(String(data));
      }),
    );
  }

  /** Only `connected` keeps the socket. */
  #enter(status: Status): void {
    const wasConnected = this.#status.connected;
    this.#status = status;
    clearTimeout(this.#timer);
    globalThis.removeEventListener?.('online', this.#retryNow);
    if (!status.connected) {
      const socket = this.#socket;
      this.#socket = null;
      socket?.close();
      if (wasConnected) this.#listener.closed();
    }
    this.#changes.changed();
  }
}
