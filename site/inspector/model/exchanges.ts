/**
 * Follows each method call and subscription through the frames that carry its id. Its state moves
 * when a frame is delivered, not when it is sent, so it is the state that the client knows.
 */
import type { Json } from '../../../runtime/meteor/host.ts';
import { BoundedMap, pushBounded } from './bounded.ts';
import { errorText, type Message } from './message.ts';
import type { Entry, Exchange, Link } from './types.ts';
import { brief, briefArguments, list, word } from './values.ts';

/** How many calls, and how many subscriptions, are listed. */
export const MAX_EXCHANGES = 2000;

export const isLive = ({ state }: Pick<Exchange, 'state'>): boolean =>
  state === 'waiting' || state === 'answered' || state === 'ready';

export class Exchanges {
  /** Oldest first. */
  calls: Exchange[] = [];
  subscriptions: Exchange[] = [];
  #open = new BoundedMap<string, Exchange>(2 * MAX_EXCHANGES);
  /** Calls whose `updated` came before their `result`. DDP allows either order. */
  #updated = new WeakSet<Exchange>();

  find(link: Link, type: Exchange['type'], id: Json | undefined): Exchange | undefined {
    return this.#open.get(key(link, type, word(id)));
  }

  /** The exchanges that a frame starts or names. */
  sent(entry: Entry, message: Message): Exchange[] {
    const { kind, body } = message;
    const find = (type: Exchange['type'], ids: (Json | undefined)[]) =>
      [...new Set(ids.slice(0, 100))].flatMap((id) => this.find(entry.link, type, id) ?? []);
    if (entry.direction === 'up') {
      if (kind === 'method' || kind === 'sub') return this.#start(entry, message, kind);
      return kind === 'unsub' ? find('sub', [body.id]) : [];
    }
    if (kind === 'ready') return find('sub', list(body.subs));
    if (kind === 'updated') return find('method', list(body.methods));
    if (kind !== 'result' && kind !== 'nosub') return [];
    const found = find(kind === 'result' ? 'method' : 'sub', [body.id]);
    for (const exchange of found) {
      if (message.failed) exchange.outcome = errorText(body.error);
      else if (body.result !== undefined) exchange.outcome = brief(body.result, 80);
    }
    return found;
  }

  delivered(entry: Entry, at: number): void {
    for (const exchange of entry.exchanges) {
      if (entry.kind === exchange.type) exchange.reachedAt = at;
      const state = this.#stateAfter(entry, exchange);
      if (!state || !isLive(exchange)) continue;
      exchange.state = state;
      exchange.answeredAt ??= at;
    }
  }

  closed(link: Link): void {
    for (const [name, exchange] of this.#open) {
      if (exchange.link !== link) continue;
      if (isLive(exchange)) exchange.state = exchange.state === 'ready' ? 'stopped' : 'cut off';
      this.#open.delete(name);
    }
  }

  /** Forgets those that are over. */
  clear(): void {
    this.calls = this.calls.filter(isLive);
    this.subscriptions = this.subscriptions.filter(isLive);
  }

  #stateAfter({ kind, failed }: Entry, exchange: Exchange): Exchange['state'] | null {
    if (kind === 'ready') return 'ready';
    if (kind === 'nosub') return failed ? 'failed' : 'stopped';
    if (kind === 'result') return failed ? 'failed' : this.#updated.has(exchange) ? 'done' : 'answered';
    if (kind !== 'updated') return null;
    this.#updated.add(exchange);
    return exchange.state === 'answered' ? 'done' : null;
  }

  #start({ link, seq, sentAt }: Entry, { body, collection }: Message, type: Exchange['type']): Exchange[] {
    const name = word(type === 'method' ? body.method : body.name);
    if (!name || typeof body.id !== 'string') return [];
    // A server ignores a second `sub` with the id of one that is running.
    const running = type === 'sub' && this.find(link, type, body.id);
    if (running && isLive(running)) return [running];
    const exchange: Exchange = {
      type,
      link,
      id: word(body.id),
      name,
      params: briefArguments(body.params, 120),
      collection,
      state: 'waiting',
      outcome: '',
      startedAt: sentAt,
      reachedAt: null,
      answeredAt: null,
      firstSeq: seq,
      lastSeq: seq,
      bytes: 0,
      documents: 0,
    };
    this.#makeRoom();
    this.#open.set(key(link, type, exchange.id), exchange);
    if (type === 'sub' && this.subscriptions.length >= MAX_EXCHANGES)
      this.subscriptions = this.subscriptions.filter(isLive);
    pushBounded(type === 'method' ? this.calls : this.subscriptions, exchange, MAX_EXCHANGES);
    return [exchange];
  }

  /** Finished exchanges go first, so that a flood of calls cannot push out a running subscription. */
  #makeRoom(): void {
    if (this.#open.size !== 2 * MAX_EXCHANGES) return;
    for (const [name, exchange] of this.#open) if (!isLive(exchange)) this.#open.delete(name);
  }
}

const key = (link: Link, type: Exchange['type'], id: string): string => `${link.id} ${type} ${id}`;
