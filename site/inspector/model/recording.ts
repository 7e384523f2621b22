/** All that the inspector knows of one run of an app, built from the tape's events. Every part is bounded. */
import type { ClientId, ConnectionInfo, Frame } from '../../../runtime/engines/network.ts';
import type { ServerNotice, SubscriptionView } from '../../../runtime/meteor/tools.ts';
import type { TapeEvent } from '../tape.ts';
import { BoundedMap, pushBounded } from './bounded.ts';
import { Causes } from './causes.ts';
import { describe } from './describe.ts';
import { Exchanges } from './exchanges.ts';
import { Labels } from './labels.ts';
import { readBeginning, readMessage } from './message.ts';
import { FrameStore, type StoreLimits } from './store.ts';
import { Stubs } from './stubs.ts';
import { utf8Length } from './text.ts';
import { DATA_KINDS, type Entry, type Exchange, type Link } from './types.ts';
import { word } from './values.ts';
import { Warnings } from './warnings.ts';

/** A frame of more characters than this is kept only as its beginning. */
export const MAX_FRAME = 20_000_000;
export const MAX_LINKS = 1000;
export const MAX_NOTICES = 200;
const CUT_TO = 20_000;
const MAX_NAMES = 200;
const NONE: readonly Exchange[] = [];

export class Recording {
  readonly store: FrameStore;
  readonly exchanges = new Exchanges();
  readonly stubs = new Stubs();
  readonly warnings = new Warnings();
  readonly links = new BoundedMap<number, Link>(MAX_LINKS);
  /** The names seen so far, for the filter's menus. */
  readonly clients = new Set<ClientId>();
  readonly collections = new Set<string>();
  /** What the server said beside its frames, for a trace. */
  readonly serverNotices: { notice: ServerNotice; at: number }[] = [];
  /** `performance.now()` at time zero. */
  readonly origin: number;
  #labels = new Labels();
  #causes = new Causes();
  /** From a frame's id on the network to its `seq`, until it arrives. */
  #inFlight = new BoundedMap<number, number>(100_000);

  constructor(origin: number, limits?: StoreLimits) {
    this.origin = origin;
    this.store = new FrameStore(limits);
  }

  write(event: Exclude<TapeEvent, { type: 'reset' }>): void {
    if (event.type === 'sent') return this.#sent(event.frame, event.cutFrom);
    if (event.type === 'missed') return void (this.store.dropped += event.frames);
    const at = event.at - this.origin;
    switch (event.type) {
      case 'open':
        return void this.#link(event.connection, at);
      case 'close':
        return this.#closed(event.connection, at);
      case 'delivered':
      case 'lost':
        return this.#ended(event.frame, at, event.type === 'lost');
      case 'client':
        return this.stubs.notice(event.client, event.notice, at);
      case 'server':
        return this.#serverSaid(event.notice, at);
    }
  }

  /** The entry for a frame that has not arrived yet. */
  inFlight(frame: Frame): Entry | undefined {
    return this.store.get(this.#inFlight.get(frame.id) ?? -1);
  }

  /** Takes the server's word on which subscription holds which document. Returns whether that was news. */
  claim(link: Link, views: SubscriptionView[]): boolean {
    const claimed = this.#causes.claim(link, views, this.exchanges, (seq) => this.store.get(seq));
    for (const [entry, subscription] of claimed) {
      entry.exchanges = [...entry.exchanges, subscription];
      tally(entry, subscription);
    }
    return claimed.length > 0;
  }

  /** Forgets the past. Bookmarks stay, and so does whatever is still going on. */
  clear(): void {
    this.store.clear();
    this.exchanges.clear();
    this.stubs.clear();
    this.serverNotices.length = 0;
    for (const link of this.links.values()) if (link.closedAt !== null) this.links.delete(link.id);
  }

  #link(connection: ConnectionInfo, at: number): Link {
    let link = this.links.get(connection.id);
    if (!link)
      this.links.set(connection.id, (link = { ...connection, openedAt: at, closedAt: null, session: null }));
    if (this.clients.size < MAX_NAMES) this.clients.add(link.client);
    return link;
  }

  #closed(connection: ConnectionInfo, at: number): void {
    const link = this.links.get(connection.id);
    if (!link) return;
    link.closedAt = at;
    this.exchanges.closed(link);
  }

  #sent(frame: Frame, cutFrom?: number): void {
    const sentAt = frame.sentAt - this.origin;
    const link = this.#link(frame.connection, sentAt);
    const cut = cutFrom !== undefined || frame.text.length > MAX_FRAME;
    const text = cut ? [...frame.text.slice(0, CUT_TO)].join('') : frame.text;
    const message = cut ? readBeginning(text) : readMessage(text);
    const { kind, body, collection } = message;
    const entry: Entry = {
      seq: this.store.next,
      link,
      direction: frame.direction,
      text,
      bytes: cutFrom ?? utf8Length(frame.text),
      cut,
      kind,
      collection,
      line: '',
      failed: message.failed,
      injected: frame.injected,
      bookmarked: false,
      sentAt,
      endedAt: null,
      lost: false,
      exchanges: NONE,
    };
    const isData = frame.direction === 'down' && DATA_KINDS.includes(kind);
    const exchanges = isData ? this.#causes.of(entry, word(body.id)) : this.exchanges.sent(entry, message);
    if (exchanges.length) entry.exchanges = exchanges.slice();
    for (const exchange of exchanges) tally(entry, exchange);
    entry.line = describe(cut ? { ...message, kind: 'oversize' } : message, {
      ...entry,
      labels: this.#labels,
    });

    if (isData) this.#labels.learn(collection, word(body.id), body.fields, kind === 'added');
    else this.#causes.answered(entry);
    if (kind === 'connected' && frame.direction === 'down') link.session = word(body.session);
    if (collection && this.collections.size < MAX_NAMES) this.collections.add(collection);
    this.warnings.sent(entry, message);
    this.#inFlight.set(frame.id, entry.seq);
    this.store.add(entry);
  }

  #ended(frame: Frame, at: number, lost: boolean): void {
    const entry = this.inFlight(frame);
    this.#inFlight.delete(frame.id);
    if (!entry) return;
    entry.endedAt = at;
    entry.lost = lost;
    if (lost) return;
    this.exchanges.delivered(entry, at);
    this.#causes.delivered(entry);
    this.warnings.delivered(entry, at);
  }

  #serverSaid(notice: ServerNotice, at: number): void {
    const link = [...this.links.values()].findLast(({ session }) => session === notice.session);
    if (!link) return;
    const call = this.exchanges.calls.findLast(
      (call) => call.link === link && call.collection === notice.collection && call.reachedAt !== null,
    );
    this.warnings.notice(notice, link, call?.firstSeq ?? null);
    pushBounded(
      this.serverNotices,
      { notice: { ...notice, collection: word(notice.collection) }, at },
      MAX_NOTICES,
    );
  }
}

function tally({ seq, bytes, kind }: Entry, exchange: Exchange): void {
  exchange.lastSeq = Math.max(exchange.lastSeq, seq);
  exchange.bytes += bytes;
  if (exchange.type === 'method') exchange.documents += Number(DATA_KINDS.includes(kind));
  else if (kind === 'added') exchange.documents++;
  else if (kind === 'removed') exchange.documents = Math.max(0, exchange.documents - 1);
}
