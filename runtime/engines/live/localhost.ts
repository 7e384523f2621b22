/** The machine that the apps believe they are on: the main server, its peers, and the tap between all. */
import type { Socket } from '../../meteor/host.ts';
import type { DatabaseMirror } from '../../meteor/mongo/snapshot.ts';
import type { PeerApp } from '../live-app.ts';
import type { ClientId } from '../network.ts';
import { localAddress, MAIN_PORT, rootUrlAt } from '../remote/address.ts';
import { MAIN_SERVER, Tap } from '../tap/tap.ts';
import { AppServer } from './app-server.ts';
import { Peer, type PeerOwner } from './peer.ts';

/** The name that the main server goes by when it is itself a client. A peer goes by its own. */
const SERVER_AS_CLIENT = 'server';

export interface LocalhostOwner extends Omit<PeerOwner, 'dial'> {
  /** Settles when no build is under way. */
  built(): Promise<void>;
}

export class Localhost {
  readonly tap = new Tap((name) => this.#connect(name));
  readonly main: AppServer;
  readonly #owner: LocalhostOwner;
  #peers: Peer[] = [];

  constructor(owner: LocalhostOwner) {
    this.#owner = owner;
    this.main = new AppServer(MAIN_PORT, owner.libraries, (address) => this.dial(SERVER_AS_CLIENT, address));
    this.main.on('state', (state) => {
      if (state === 'running') for (const peer of this.#peers) peer.server.engine.online();
    });
    this.tap.on('conditions', ({ client }) => {
      const server = client === SERVER_AS_CLIENT ? this.main : this.#peer(client)?.server;
      if (server && !this.tap.conditions(client).offline) server.engine.online();
    });
  }

  /** Opens a tapped connection to a `ws://localhost:<port>/websocket`. */
  async dial(client: ClientId, url: string): Promise<Socket> {
    const address = localAddress(url, rootUrlAt(MAIN_PORT));
    const name =
      address?.port === MAIN_PORT
        ? MAIN_SERVER
        : this.#peers.find(({ port }) => port === address?.port)?.name;
    if (name === undefined || !/^(sockjs\/)?websocket\/?$/.test(address!.path))
      throw new Error(`Nothing answers at ${url}.`);
    return this.tap.connect(client, name);
  }

  /** Ends every app, and starts `peers`. The main app will start with `data`. */
  replace(data: DatabaseMirror, peers: readonly PeerApp[]): void {
    this.tap.dropAll();
    this.main.retire(data);
    for (const peer of this.#peers) peer.dispose();
    this.#peers = peers.map(
      (peer) => new Peer(peer, { ...this.#owner, dial: (from, url) => this.dial(from, url) }),
    );
  }

  /** Settles when every server is up or has failed. */
  async settled(): Promise<void> {
    await Promise.all(this.#peers.map((peer) => peer.settled()));
    await this.#owner.built();
    await this.main.settled();
  }

  dispose(): void {
    this.tap.dropAll();
    this.main.dispose();
    for (const peer of this.#peers.splice(0)) peer.dispose();
  }

  #peer(name: string): Peer | undefined {
    return this.#peers.find((peer) => peer.name === name);
  }

  async #connect(name: string): Promise<Socket> {
    const peer = this.#peer(name);
    await (peer ? peer.settled() : this.#owner.built());
    return (peer?.server ?? this.main).connect();
  }
}
