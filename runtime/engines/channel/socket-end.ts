/**
 * One end of a `Socket`. Nothing is lost to a listener that comes late: text, and the close that
 * follows it, wait until `onmessage` or `onclose` has been set.
 */
import type { Socket } from '../../meteor/host.ts';

/** What carries this end's text and its close to the other end. */
export type Outlet = Pick<Socket, 'send' | 'close'>;

export class SocketEnd implements Socket {
  readonly #outlet: Outlet;
  #onmessage: Socket['onmessage'] = null;
  #onclose: Socket['onclose'] = null;
  #backlog: string[] = [];
  #state: 'open' | 'closing' | 'closed' = 'open';

  constructor(outlet: Outlet) {
    this.#outlet = outlet;
  }

  get onmessage(): Socket['onmessage'] {
    return this.#onmessage;
  }

  set onmessage(listener: Socket['onmessage']) {
    this.#onmessage = listener;
    this.#drainSoon();
  }

  get onclose(): Socket['onclose'] {
    return this.#onclose;
  }

  set onclose(listener: Socket['onclose']) {
    this.#onclose = listener;
    this.#drainSoon();
  }

  send(text: string): void {
    if (this.#state === 'open') this.#outlet.send(text);
  }

  close(): void {
    if (this.#state !== 'open') return;
    this.#backlog = [];
    this.ended();
    this.#outlet.close();
  }

  /** Text has come from the other end. */
  received(text: string): void {
    if (this.#state !== 'open') return;
    if (this.#onmessage && this.#backlog.length === 0) this.#onmessage(text);
    else this.#backlog.push(text);
  }

  /** The other end has closed. */
  ended(): void {
    if (this.#state !== 'open') return;
    this.#state = 'closing';
    this.#drainSoon();
  }

  #drainSoon(): void {
    queueMicrotask(() => {
      if (this.#onmessage) for (const text of this.#backlog.splice(0)) this.#onmessage?.(text);
      if (this.#state !== 'closing' || !this.#onclose) return;
      this.#state = 'closed';
      this.#onclose();
    });
  }
}

/** Passes all that one socket receives to the other, both ways, and closes each with the other. */
export function splice(one: Socket, other: Socket): void {
  one.onmessage = (text) => other.send(text);
  other.onmessage = (text) => one.send(text);
  one.onclose = () => other.close();
  other.onclose = () => one.close();
}
