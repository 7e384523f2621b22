/**
 * One tapped connection. Every frame that is sent is, exactly once, either delivered or lost. A
 * close travels behind the frames that its end had already sent, as it does on a real network.
 */
import type { Socket } from '../../meteor/host.ts';
import { SocketEnd } from '../channel/socket-end.ts';
import type { ConnectionInfo, Direction, Frame } from '../network.ts';
import { Lane } from './lane.ts';

export interface LinkOwner {
  /** Milliseconds for one direction. */
  delay(): number;
  /** An end has sent text. The owner makes a frame of it, and in time passes that to `carry`. */
  sent(direction: Direction, text: string): void;
  delivered(frame: Frame): void;
  lost(frame: Frame): void;
  closed(): void;
}

export class Link {
  readonly info: ConnectionInfo;
  /** The end that the client holds. */
  readonly clientEnd: SocketEnd;
  readonly #server: Socket;
  readonly #owner: LinkOwner;
  readonly #lanes: Record<Direction, Lane<Frame>>;
  /** Once an end has closed: the direction whose frames may still arrive. */
  #draining: Direction | null = null;
  #closed = false;

  constructor(info: ConnectionInfo, server: Socket, owner: LinkOwner) {
    this.info = info;
    this.#server = server;
    this.#owner = owner;
    const lane = () => new Lane<Frame>(owner.delay, (frame) => this.deliver(frame));
    this.#lanes = { up: lane(), down: lane() };
    this.clientEnd = new SocketEnd({
      send: (text) => owner.sent('up', text),
      close: () => this.#drain('up'),
    });
    server.onmessage = (text) => {
      if (!this.#closed) owner.sent('down', text);
    };
    server.onclose = () => this.#drain('down');
  }

  /** Puts a frame on its way, behind those that went before it. */
  carry(frame: Frame): void {
    if (this.#reaches(frame)) this.#lanes[frame.direction].enter(frame);
    else this.#owner.lost(frame);
  }

  /** Hands a frame to the other end now. */
  deliver(frame: Frame): void {
    if (!this.#reaches(frame)) return this.#owner.lost(frame);
    this.#owner.delivered(frame);
    if (frame.direction === 'up') this.#server.send(frame.text);
    else this.clientEnd.received(frame.text);
    this.#closeIfDrained();
  }

  delayChanged(): void {
    this.#lanes.up.move();
    this.#lanes.down.move();
  }

  /** Closes both ends now. Whatever is on its way is lost. */
  cut(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#lose('up');
    this.#lose('down');
    this.#server.close();
    this.clientEnd.ended();
    this.#owner.closed();
  }

  #reaches(frame: Frame): boolean {
    return !this.#closed && (this.#draining ?? frame.direction) === frame.direction;
  }

  #lose(direction: Direction): void {
    for (const frame of this.#lanes[direction].empty()) this.#owner.lost(frame);
  }

  #drain(direction: Direction): void {
    if (this.#draining) return this.cut();
    this.#draining = direction;
    this.#lose(direction === 'up' ? 'down' : 'up');
    this.#closeIfDrained();
  }

  #closeIfDrained(): void {
    if (this.#draining && this.#lanes[this.#draining].length === 0) this.cut();
  }
}
