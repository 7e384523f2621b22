/** What the inspector remembers. Times are milliseconds since the recording began. */
import type { ClientId, ConnectionInfo, Direction } from '../../../runtime/engines/network.ts';
import type { StubOutcome } from '../../../runtime/meteor/tools.ts';
import type { Line } from './line.ts';

/** One connection. */
export interface Link extends ConnectionInfo {
  openedAt: number;
  closedAt: number | null;
  /** From the `connected` frame. */
  session: string | null;
}

/** One frame. */
export interface Entry {
  /** Rises by one with each frame. */
  seq: number;
  link: Link;
  direction: Direction;
  text: string;
  /** The size on the wire. It stays true when `text` had to be cut. */
  bytes: number;
  cut: boolean;
  /** The value of `msg`, or `invalid`. */
  kind: string;
  /** The collection that it reads or writes, or `''`. */
  collection: string;
  line: Line;
  failed: boolean;
  injected: boolean;
  bookmarked: boolean;
  sentAt: number;
  /** When it arrived or was lost. */
  endedAt: number | null;
  lost: boolean;
  /** The calls and subscriptions that it is part of. */
  exchanges: readonly Exchange[];
}

/** A method call or a subscription, from its first frame to its last. */
export interface Exchange {
  type: 'method' | 'sub';
  link: Link;
  id: string;
  name: string;
  /** The arguments, on one line. */
  params: string;
  /** For a call such as `/sales/update`, the collection. */
  collection: string;
  /** As its client knows it. A call is `answered` between `result` and `updated`. */
  state: 'waiting' | 'answered' | 'done' | 'ready' | 'stopped' | 'failed' | 'cut off';
  /** What a call returned, or why either failed. */
  outcome: string;
  startedAt: number;
  /** When the request reached the server. */
  reachedAt: number | null;
  /** When the client heard `result`, `ready` or `nosub`. */
  answeredAt: number | null;
  /** Of its first and latest frames. */
  firstSeq: number;
  lastSeq: number;
  bytes: number;
  /** For a subscription, those added less those removed. For a call, the data frames that it caused. */
  documents: number;
}

/** A stub's write to one document, for as long as it is only a guess. */
export interface StubSpan {
  client: ClientId;
  methodId: string;
  collection: string;
  id: string;
  /** What the write did, in words. */
  text: string;
  from: number;
  to: number | null;
  /** `abandoned` when the page reloaded first. */
  outcome: StubOutcome | 'abandoned' | null;
}

export const DATA_KINDS = ['added', 'changed', 'removed', 'addedBefore', 'movedBefore'];

export const isHeartbeat = (kind: string): boolean => kind === 'ping' || kind === 'pong';
