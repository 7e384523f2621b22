/**
 * Notices mistakes in the traffic. A warning lasts until its cause is seen to be mended, or its
 * client connects afresh, as it does after an edit; if the mistake is still there, it comes back.
 */
import type { ClientId } from '../../../runtime/engines/network.ts';
import type { ServerNotice } from '../../../runtime/meteor/tools.ts';
import { BoundedMap } from './bounded.ts';
import type { Message } from './message.ts';
import { findSecret } from './secrets.ts';
import type { Entry, Exchange, Link } from './types.ts';
import { field, word } from './values.ts';

export type WarningKind =
  | 'no-publication'
  | 'never-ready'
  | 'secret'
  | 'insecure-write'
  | 'no-method'
  | 'method-crashed'
  | 'publication-crashed';

export interface Warning {
  key: string;
  kind: WarningKind;
  /** The publication, method or collection. */
  subject: string;
  /** The path of a secret, or the operation of a write. */
  detail: string;
  clients: Set<ClientId>;
  /** Of the latest frame that showed it. */
  seq: number | null;
}

/** How long a server may sit on a subscription, in milliseconds. Time on the wire does not count. */
export const READY_WITHIN = 3000;

export class Warnings {
  #all = new BoundedMap<string, Warning>(100);
  /** Subscriptions that the server has received and not answered. */
  #awaited = new BoundedMap<Exchange, number>(200);

  list(): Warning[] {
    return [...this.#all.values()];
  }

  /** When `tick` next has something to do. */
  get nextCheck(): number | null {
    return this.#awaited.values().next().value ?? null;
  }

  dismiss(key: string): void {
    this.#all.delete(key);
  }

  sent(entry: Entry, { kind, body, collection }: Message): void {
    const { link, seq } = entry;
    if (entry.direction === 'up') return;
    if (kind === 'connected') return this.#forget(link.client);
    if (kind === 'added' || kind === 'changed') {
      const path = findSecret(entry.text, body.fields);
      if (path !== null) this.#raise('secret', collection, path, link, seq);
    }
    if (kind !== 'ready' && kind !== 'nosub' && kind !== 'result') return;
    for (const exchange of entry.exchanges) {
      const { name, type } = exchange;
      const error = field(body.error, 'error');
      const reason = word(field(body.error, 'reason'));
      if (type === 'sub') {
        this.#awaited.delete(exchange);
        if (kind === 'ready') this.dismiss(keyOf('never-ready', name, ''));
      }
      if (error === 404 && /^(Method|Subscription) .*not found$/.test(reason))
        this.#raise(type === 'sub' ? 'no-publication' : 'no-method', name, '', link, seq);
      if (error === 500 && reason === 'Internal server error')
        this.#raise(type === 'sub' ? 'publication-crashed' : 'method-crashed', name, '', link, seq);
    }
  }

  delivered({ kind, exchanges: [subscription] }: Entry, at: number): void {
    if (kind === 'sub' && subscription?.state === 'waiting')
      this.#awaited.set(subscription, at + READY_WITHIN);
  }

  notice({ collection, operation }: ServerNotice, link: Link, seq: number | null): void {
    this.#raise('insecure-write', word(collection), word(operation), link, seq);
  }

  tick(now: number): void {
    for (const [subscription, due] of this.#awaited) {
      if (due > now) return;
      const { name, link, firstSeq } = subscription;
      if (link.closedAt === null) this.#raise('never-ready', name, '', link, firstSeq);
      this.#awaited.delete(subscription);
    }
  }

  #raise(kind: WarningKind, subject: string, detail: string, { client }: Link, seq: number | null): void {
    const key = keyOf(kind, subject, kind === 'secret' ? detail : '');
    const clients = (this.#all.get(key)?.clients ?? new Set()).add(client);
    this.#all.set(key, { key, kind, subject, detail, clients, seq });
  }

  #forget(client: ClientId): void {
    for (const { key, clients } of this.#all.values()) {
      if (clients.delete(client) && !clients.size) this.dismiss(key);
    }
  }
}

const keyOf = (kind: WarningKind, subject: string, detail: string): string =>
  [kind, subject, detail].join('\n');
