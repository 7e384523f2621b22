/** A `WebSocket` whose `localhost` connections go to the apps in the page. Others are real. */
import type { Socket } from '../../meteor/host.ts';
import type { Dial } from '../channel/channel.ts';
import { localAddress } from './address.ts';

const STATES = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };

/** Replaces the global `WebSocket`. `dial` is given the address in full. */
export function installWebSocket(rootUrl: string, dial: Dial): void {
  const RealWebSocket = globalThis.WebSocket;

  class WebSocket extends EventTarget {
    readonly url: string = '';
    readonly protocol = '';
    readonly extensions = '';
    readonly bufferedAmount = 0;
    binaryType = 'blob';
    readyState = STATES.CONNECTING;
    onopen: EventListener | null = null;
    onmessage: EventListener | null = null;
    onerror: EventListener | null = null;
    onclose: EventListener | null = null;
    #socket: Socket | null = null;
    #farewell = { code: 1006, reason: '', wasClean: false };

    constructor(url: string | URL, protocols?: string | string[]) {
      super();
      if (!localAddress(url, rootUrl)) return new RealWebSocket(url, protocols) as unknown as WebSocket;
      this.url = new URL(url, rootUrl).href.replace(/^http/, 'ws');
      for (const type of ['open', 'message', 'error', 'close'] as const) {
        this.addEventListener(type, (event) => this[`on${type}`]?.(event));
      }
      dial(this.url).then(
        (socket) => this.#opened(socket),
        () => this.#failed(),
      );
    }

    send(data: unknown): void {
      if (this.readyState === STATES.CONNECTING) {
        throw new DOMException('The WebSocket is still connecting.', 'InvalidStateError');
      }
      const isBinary = ArrayBuffer.isView(data) || data instanceof ArrayBuffer;
      this.#socket?.send(isBinary ? new TextDecoder().decode(data as ArrayBuffer) : String(data));
    }

    close(code = 1005, reason = ''): void {
      if (this.readyState > STATES.OPEN) return;
      this.readyState = STATES.CLOSING;
      if (this.#socket) {
        this.#farewell = { code, reason, wasClean: true };
        this.#socket.close();
      } else {
        setTimeout(() => this.#failed());
      }
    }

    #opened(socket: Socket): void {
      if (this.readyState !== STATES.CONNECTING) return socket.close();
      this.#socket = socket;
      this.readyState = STATES.OPEN;
      socket.onmessage = (data) => this.dispatchEvent(new MessageEvent('message', { data }));
      socket.onclose = () => this.#closed();
      this.dispatchEvent(new Event('open'));
    }

    #failed(): void {
      if (this.readyState === STATES.CLOSED) return;
      this.dispatchEvent(new Event('error'));
      this.#closed();
    }

    #closed(): void {
      this.readyState = STATES.CLOSED;
      this.dispatchEvent(Object.assign(new Event('close'), this.#farewell));
    }
  }

  Object.assign(WebSocket.prototype, STATES);
  Object.assign(globalThis, { WebSocket: Object.assign(WebSocket, STATES) });
}
