/**
 * The one place that every socket passes through. It reports each frame, and applies each client's
 * latency, outage and hold. Frames keep their order, apart from heartbeats, which are never kept
 * waiting: no condition set here can make a healthy connection time out.
 */
import type { Socket } from '../../meteor/host.ts';
import type { Dial } from '../channel/channel.ts';
import { Emitter } from '../emitter.ts';
import type {
  ClientId,
  Conditions,
  ConnectionInfo,
  Direction,
  Frame,
  Network,
  NetworkEvents,
} from '../network.ts';
import { Link } from './link.ts';

/** The name of the app that a project's own files make. */
export const MAIN_SERVER = 'main';

/** The most frames that one client can have on hold. One more cuts its connections. */
export const HOLD_LIMIT = 100_000;

function isHeartbeat(text: string): boolean {
  if (text.length > 200 || !/p[io]ng/.test(text)) return false;
  try {
    const { msg } = JSON.parse(text) as { msg?: unknown };
    return msg === 'ping' || msg === 'pong';
  } catch {
    return false;
  }
}

export class Tap extends Emitter<NetworkEvents> implements Network {
  readonly #dial: Dial;
  readonly #links = new Map<number, Link>();
  /** Every client seen so far. */
  readonly #clients = new Map<ClientId, { conditions: Conditions; held: Frame[] }>();
  #defaults: Conditions = { latency: 0, offline: false, hold: false };
  #lastConnection = 0;
  #lastFrame = 0;

  /** `dial` opens a socket to the server with a given name. */
  constructor(dial: Dial) {
    super();
    this.#dial = dial;
  }

  /** Opens a tapped connection, and returns the client's end. Rejects while the client is offline. */
  async connect(client: ClientId, server: string): Promise<Socket> {
    const state = this.#client(client);
    const socket = state.conditions.offline ? null : await this.#dial(server);
    if (!socket || state.conditions.offline) {
      socket?.close();
      throw new Error(`Client ${client} is offline.`);
    }
    const connection = { id: ++this.#lastConnection, client, server };
    const link: Link = new Link(connection, socket, {
      delay: () => state.conditions.latency / 2,
      sent: (direction, text) => this.#send(link, direction, text, false),
      delivered: (frame) => this.emit('delivered', { frame, at: performance.now() }),
      lost: (frame) => this.emit('lost', { frame, at: performance.now() }),
      closed: () => this.#closed(link),
    });
    this.#links.set(connection.id, link);
    this.emit('open', { connection, at: performance.now() });
    return link.clientEnd;
  }

  openBare(client: ClientId): Promise<Socket> {
    return this.connect(client, MAIN_SERVER);
  }

  connections(): ConnectionInfo[] {
    return Array.from(this.#links.values(), (link) => link.info);
  }

  conditions(client: ClientId): Conditions {
    return { ...this.#client(client).conditions };
  }

  setConditions(client: ClientId | null, change: Partial<Conditions>): void {
    const changed = (present: Conditions): Conditions => {
      const { latency = present.latency, offline = present.offline, hold = present.hold } = change;
      if (!(latency >= 0 && latency < 2 ** 31))
        throw new RangeError(`A latency of ${latency} ms is not possible.`);
      return { latency, offline, hold };
    };
    if (client === null) this.#defaults = changed(this.#defaults);
    for (const id of client === null ? [...this.#clients.keys()] : [client]) {
      const state = this.#client(id);
      state.conditions = changed(state.conditions);
      if (state.conditions.offline) this.drop(id);
      if (!state.conditions.hold) for (const frame of state.held.splice(0)) this.#carry(frame);
      for (const link of this.#linksOf(id)) link.delayChanged();
      this.emit('conditions', { client: id });
    }
  }

  held(client: ClientId): readonly Frame[] {
    return this.#client(client).held.slice();
  }

  release(client: ClientId): void {
    const frame = this.#client(client).held.shift();
    if (!frame) return;
    this.#carry(frame);
    this.emit('conditions', { client });
  }

  drop(client: ClientId): void {
    for (const link of this.#linksOf(client)) link.cut();
  }

  /** Cuts every connection, with all that is on its way. */
  dropAll(): void {
    for (const link of [...this.#links.values()]) link.cut();
  }

  inject(connection: number, text: string): void {
    const link = this.#links.get(connection);
    if (link) this.#send(link, 'up', text, true);
  }

  #client(id: ClientId) {
    let state = this.#clients.get(id);
    if (!state) this.#clients.set(id, (state = { conditions: this.#defaults, held: [] }));
    return state;
  }

  #linksOf(client: ClientId): Link[] {
    return [...this.#links.values()].filter((link) => link.info.client === client);
  }

  #send(link: Link, direction: Direction, text: string, injected: boolean): void {
    const { client } = link.info;
    const { conditions, held } = this.#client(client);
    const frame = {
      id: ++this.#lastFrame,
      connection: link.info,
      direction,
      text,
      sentAt: performance.now(),
      injected,
    };
    const heartbeat = isHeartbeat(text);
    const holding = conditions.hold && !heartbeat;
    if (holding) held.push(frame);
    this.emit('sent', frame);
    if (heartbeat) link.deliver(frame);
    else if (!holding) link.carry(frame);
    else if (held.length > HOLD_LIMIT) this.drop(client);
    else this.emit('conditions', { client });
  }

  #carry(frame: Frame): void {
    const link = this.#links.get(frame.connection.id);
    if (link) link.carry(frame);
    else this.emit('lost', { frame, at: performance.now() });
  }

  #closed({ info: connection }: Link): void {
    const at = performance.now();
    const state = this.#client(connection.client);
    const lost = state.held.filter((frame) => frame.connection === connection);
    state.held = state.held.filter((frame) => frame.connection !== connection);
    this.#links.delete(connection.id);
    for (const frame of lost) this.emit('lost', { frame, at });
    if (lost.length > 0) this.emit('conditions', { client: connection.client });
    this.emit('close', { connection, at });
  }
}
