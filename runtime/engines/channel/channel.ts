/**
 * Calls, notes and any number of sockets, over one wire and so in one order. The far end may be
 * hostile: a message that is not well formed is dropped, only the handlers given here can be
 * reached, and what they are passed is `unknown` until they have checked it.
 */
import type { Socket } from '../../meteor/host.ts';
import { SocketEnd, splice } from './socket-end.ts';
import type { Wire } from './wire.ts';

/** What one end offers: functions of at most one argument, which is plain data. */
type Offer<Api> = { [Name in keyof Api]: (argument: never) => unknown };

type Argument<Handler> = Handler extends (argument: infer Given) => unknown ? Given : never;

/** Opens a socket to an address, or rejects. */
export type Dial = (address: string) => Promise<Socket>;

/** Takes a socket that the far end has opened to an address, or throws to refuse it. */
export type Answer = (address: string, socket: Socket) => void | Promise<void>;

/** Answers by joining the socket to one that `dial` opens. */
export function dialling(dial: Dial): Answer {
  return async (address, socket) => splice(socket, await dial(address));
}

/** The most sockets that the far end may have open at once. */
export const SOCKET_LIMIT = 1024;

export class Channel<Far extends Offer<Far>> {
  readonly #wire: Wire;
  readonly #handlers: Record<string, (argument: never) => unknown>;
  readonly #answerOpen: Answer | undefined;
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  /** Positive ids were chosen here and negative ones at the far end, so each message flips the sign. */
  readonly #sockets = new Map<number, SocketEnd>();
  #lastId = 0;
  #closedBecause: string | null = null;

  constructor(wire: Wire, handlers: Record<string, (argument: never) => unknown>, answerOpen?: Answer) {
    this.#wire = wire;
    this.#handlers = { __proto__: null as never, ...handlers };
    this.#answerOpen = answerOpen;
    wire.listen((message) => this.#receive(message));
  }

  /** Runs a handler at the far end, and wants no answer. */
  tell<Name extends keyof Far & string>(name: Name, value: Argument<Far[Name]>): void {
    this.#post({ type: 'call', id: 0, name, value });
  }

  /** Runs a handler at the far end. Rejects if it throws, or if the channel closes first. */
  call<Name extends keyof Far & string>(name: Name, value: Argument<Far[Name]>): Promise<unknown> {
    return this.#request({ type: 'call', id: ++this.#lastId, name, value });
  }

  /** Opens a socket to `address` at the far end. */
  async open(address: string): Promise<Socket> {
    const id = ++this.#lastId;
    const socket = this.#socket(id);
    try {
      await this.#request({ type: 'open', id, value: address });
      return socket;
    } catch (error) {
      this.#sockets.delete(id);
      throw error;
    }
  }

  /** As `open`, but the socket can be written to at once. A refusal closes it. */
  openNow(address: string): Socket {
    const id = ++this.#lastId;
    const socket = this.#socket(id);
    this.#request({ type: 'open', id, value: address }).catch(() => socket.close());
    return socket;
  }

  /** Ends every socket, and rejects every call, now and later, with `reason`. */
  close(reason: string): void {
    if (this.#closedBecause !== null) return;
    this.#closedBecause = reason;
    this.#wire.close();
    for (const { reject } of this.#waiting.values()) reject(new Error(reason));
    for (const socket of this.#sockets.values()) socket.ended();
    this.#waiting.clear();
    this.#sockets.clear();
  }

  #post(message: { type: string; id: number; name?: string; value?: unknown }): void {
    if (this.#closedBecause === null) this.#wire.post(message);
  }

  #request(message: { type: string; id: number; name?: string; value: unknown }): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#closedBecause !== null) return reject(new Error(this.#closedBecause));
      this.#post(message);
      this.#waiting.set(message.id, { resolve, reject });
    });
  }

  #socket(id: number): SocketEnd {
    const socket = new SocketEnd({
      send: (value) => this.#post({ type: 'text', id: -id, value }),
      close: () => {
        this.#sockets.delete(id);
        this.#post({ type: 'close', id: -id });
      },
    });
    this.#sockets.set(id, socket);
    return socket;
  }

  #receive(message: unknown): void {
    if (this.#closedBecause !== null || typeof message !== 'object' || message === null) return;
    const { type, id, name, value } = message as Record<string, unknown>;
    if (typeof id !== 'number') return;
    if (type === 'text' && typeof value === 'string') {
      this.#sockets.get(id)?.received(value);
    } else if (type === 'call' && typeof name === 'string') {
      void this.#answer(id, () => this.#handlers[name]!(value as never));
    } else if (type === 'open' && typeof value === 'string') {
      void this.#answer(id, () => this.#accept(-id, value));
    } else if (type === 'close') {
      this.#sockets.get(id)?.ended();
      this.#sockets.delete(id);
    } else if (type === 'return' || type === 'throw') {
      const waiting = this.#waiting.get(id);
      this.#waiting.delete(id);
      if (type === 'return') waiting?.resolve(value);
      else waiting?.reject(new Error(typeof value === 'string' ? value : 'The call failed.'));
    }
  }

  async #answer(id: number, work: () => unknown): Promise<void> {
    try {
      const value = await work();
      if (id !== 0) this.#post({ type: 'return', id, value });
    } catch (error) {
      if (id !== 0) this.#post({ type: 'throw', id, value: error instanceof Error ? error.message : null });
    }
  }

  async #accept(id: number, address: string): Promise<void> {
    if (!this.#answerOpen || !(id < 0) || this.#sockets.has(id))
      throw new Error('The connection was refused.');
    if (this.#sockets.size >= SOCKET_LIMIT) throw new Error(`At most ${SOCKET_LIMIT} sockets can be open.`);
    const socket = this.#socket(id);
    try {
      await this.#answerOpen(address, socket);
    } catch (error) {
      this.#sockets.delete(id);
      throw error;
    }
  }
}
