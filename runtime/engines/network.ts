/** The tap that every client's socket passes through. It works alike on every engine. */
import type { Socket } from '../meteor/host.ts';
import type { Listenable } from './engine.ts';

/** `A` to `D` are previews. Other ends, such as a bare connection, take other names. */
export type ClientId = string;

/** `up` is from client to server. */
export type Direction = 'up' | 'down';

export interface ConnectionInfo {
  id: number;
  client: ClientId;
  /** The app at the far end: `main`, or the name of a second app. */
  server: string;
}

export interface Frame {
  /** Rises by one with each frame, over all connections. */
  id: number;
  connection: ConnectionInfo;
  direction: Direction;
  text: string;
  /** `performance.now()` when the sender let it go. */
  sentAt: number;
  /** True for a frame written in the composer. */
  injected: boolean;
}

export interface Conditions {
  /** Milliseconds added to a round trip: half on the way up, half on the way down. */
  latency: number;
  offline: boolean;
  /** Frames wait until they are released. Heartbeats are neither held nor delayed. */
  hold: boolean;
}

export interface NetworkEvents {
  open: { connection: ConnectionInfo; at: number };
  close: { connection: ConnectionInfo; at: number };
  sent: Frame;
  delivered: { frame: Frame; at: number };
  /** Its connection closed first. */
  lost: { frame: Frame; at: number };
  /** A client's conditions, or its held frames, changed. */
  conditions: { client: ClientId };
}

export interface Network extends Listenable<NetworkEvents> {
  connections(): ConnectionInfo[];
  conditions(client: ClientId): Conditions;
  /** `null` sets every client, later ones included. */
  setConditions(client: ClientId | null, change: Partial<Conditions>): void;
  /** Oldest first. */
  held(client: ClientId): readonly Frame[];
  /** Lets the oldest held frame go. */
  release(client: ClientId): void;
  /** Cuts the client's connections. It is free to reconnect. */
  drop(client: ClientId): void;
  /** Sends text to the server as if the client had. */
  inject(connection: number, text: string): void;
  /** Opens a tapped connection that has no Meteor client behind it. */
  openBare(client: ClientId): Promise<Socket>;
}
