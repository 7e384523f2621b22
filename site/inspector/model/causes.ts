/**
 * Works out which call and which subscription a data frame belongs to. DDP does not say, so this
 * goes by what the server was busy with, and takes the server's own word where it can get it.
 */
import type { SubscriptionView } from '../../../runtime/meteor/tools.ts';
import { BoundedMap, pushBounded } from './bounded.ts';
import { isLive, type Exchanges } from './exchanges.ts';
import { documentKey } from './labels.ts';
import type { Entry, Exchange, Link } from './types.ts';

/** Other clients may hear of a write this long after its caller's `updated`, in milliseconds. */
const FAN_OUT = 25;
/** A request that has been unanswered for this long is no longer taken for the cause of anything. */
const PATIENCE = 10_000;

export class Causes {
  /** Requests that have reached a server, and that it has not finished. Oldest first. */
  #running: Exchange[] = [];
  #finished: { call: Exchange; at: number } | null = null;
  /** By connection and document, and by connection and collection. */
  #owners = new BoundedMap<string, Exchange>(50_000);
  #unclaimed: { seq: number; link: Link; document: string }[] = [];

  delivered(entry: Entry): void {
    const [request] = entry.exchanges;
    if (entry.direction === 'up' && request) pushBounded(this.#running, request, 50);
  }

  /** Call it with each frame that names an exchange. */
  answered({ kind, exchanges, sentAt }: Entry): void {
    if (kind !== 'updated' && kind !== 'ready' && kind !== 'nosub') return;
    for (const done of exchanges) {
      if (done.type === 'method') this.#finished = { call: done, at: sentAt };
      // A connection's requests are served in turn, so an earlier `sub` has had its turn as well.
      const passed = (other: Exchange) =>
        other.type === 'sub' && other.link === done.link && other.firstSeq < done.firstSeq;
      this.#running = this.#running.filter((other) => other !== done && !passed(other));
    }
  }

  /** The call and the subscription behind a data frame, as far as they can be told. */
  of(entry: Entry, id: string): Exchange[] {
    const { link, collection, sentAt } = entry;
    const document = documentKey(collection, id);
    const running = this.#running.filter(
      (request) =>
        request.link.server === link.server &&
        request.link.closedAt === null &&
        sentAt - (request.reachedAt ?? 0) < PATIENCE,
    );
    const calls = running.filter((request) => request.type === 'method');
    const own = running.find((request) => request.link === link);
    const starting = own?.type === 'sub' ? own : undefined;
    const recent = this.#finished && sentAt - this.#finished.at < FAN_OUT ? this.#finished.call : undefined;
    const writer = calls.find((call) => call.collection === collection && call.params.includes(id));
    const other = (call: Exchange | undefined) =>
      call && call.link.server === link.server && call.link !== link && mayWrite(call, collection);
    const call = writer ?? (starting ? undefined : (own ?? [...calls, recent].find(other)));

    const owner = this.#owners.get(`${link.id} ${document}`);
    const feed = this.#owners.get(`${link.id} ${collection}`);
    const known = entry.kind === 'added' ? feed : owner;
    const subscription = (writer ? undefined : starting) ?? (known && isLive(known) ? known : undefined);
    if (subscription) this.#own(subscription, entry, document);
    else pushBounded(this.#unclaimed, { seq: entry.seq, link, document }, 2000);
    if (entry.kind === 'removed') this.#owners.delete(`${link.id} ${document}`);
    return [call, subscription].filter((cause) => cause !== undefined);
  }

  /** Matches frames that had no subscription with the server's account of a connection. */
  claim(
    link: Link,
    views: SubscriptionView[],
    exchanges: Exchanges,
    frame: (seq: number) => Entry | undefined,
  ) {
    const owners = new Map<string, Exchange>();
    for (const view of views) {
      const subscription = exchanges.find(link, 'sub', view.id);
      if (!subscription) continue;
      for (const { collection, id } of view.documents) owners.set(documentKey(collection, id), subscription);
    }
    const claimed: [Entry, Exchange][] = [];
    this.#unclaimed = this.#unclaimed.filter((waiting) => {
      const subscription = waiting.link === link && owners.get(waiting.document);
      const entry = subscription && frame(waiting.seq);
      if (!entry) return true;
      this.#own(subscription, entry, waiting.document);
      claimed.push([entry, subscription]);
      return false;
    });
    return claimed;
  }

  #own(subscription: Exchange, { link, kind, collection }: Entry, document: string): void {
    if (kind !== 'added') return;
    this.#owners.set(`${link.id} ${document}`, subscription);
    this.#owners.set(`${link.id} ${collection}`, subscription);
  }
}

const mayWrite = (call: Exchange, collection: string): boolean =>
  !call.collection || call.collection === collection;
