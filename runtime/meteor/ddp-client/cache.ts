/**
 * Latency compensation. A document that a stub wrote stays as the stub left it until the server has
 * said `updated` for every method that wrote it. Then the server's version takes its place in one step.
 */
import type { Fields } from '../ddp-common/documents.ts';
import { Queue } from '../ddp-common/queue.ts';
import { EJSON } from '../ejson/index.ts';
import { guarded } from '../meteor/report.ts';
import type { CachedCollection, ClientNotice, StubOutcome } from '../tools.ts';
import { Replica, toJson, type Guess } from './replica.ts';
import type { Store } from './store.ts';

/** Data frames that arrive within this many milliseconds are shown together. */
const BATCH_TIME = 5;

interface Write {
  replica: Replica;
  id: string;
  guess: Guess;
  before: Fields | null;
  after: Fields | null;
}

function outcomeOf({ replica, id, guess, after }: Write): StubOutcome {
  const actual = replica.serverVersion(id);
  if (EJSON.equals(actual, after)) return 'confirmed';
  return EJSON.equals(actual, guess.base) ? 'rolled-back' : 'corrected';
}

export class Cache {
  readonly #notify: ((notice: ClientNotice) => void) | undefined;
  readonly #replicas = new Map<string, Replica>();
  /** By method id. */
  readonly #writes = new Map<string, Map<Guess, Write>>();
  /** Guesses that the server is working on, oldest first, each with the methods that it was sent. */
  readonly #inFlight = new Map<Guess, { since: number; methods: Set<string> }>();
  #clock = 0;
  #updated: string[] = [];
  readonly #waiters = new Queue<{ since: number; callback: () => void }>();
  readonly #pauses = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(notify?: (notice: ClientNotice) => void) {
    this.#notify = notify;
  }

  /** False if the collection already has a store. Data that came early is shown now. */
  attach(collection: string, store: Store): boolean {
    const replica = this.#replica(collection);
    if (replica.store) return false;
    replica.attach(store);
    if (this.#pauses.size === 0) replica.show();
    return true;
  }

  /** A data frame. `null` removes the document. */
  receive(collection: string, id: string, change: Fields | null): void {
    this.#replica(collection).receive(id, change);
    this.#timer ??= setTimeout(() => this.flush(), BATCH_TIME);
  }

  stubWrote(methodId: string, collection: string, id: string, before: Fields | null): void {
    const replica = this.#replica(collection);
    const guess = replica.guess(id, methodId, before);
    const writes = this.#writes.get(methodId) ?? new Map<Guess, Write>();
    if (!writes.has(guess)) writes.set(guess, { replica, id, guess, before, after: null });
    this.#writes.set(methodId, writes);
  }

  stubEnded(methodId: string, method: string): void {
    const writes = [...(this.#writes.get(methodId)?.values() ?? [])];
    if (!this.#notify || writes.length === 0) return;
    const described = writes.map((write) => {
      const { replica, id, before } = write;
      write.after = EJSON.clone(replica.store?.get(id) ?? null);
      return { collection: replica.name, id, before: toJson(before), after: toJson(write.after) };
    });
    this.#notify({ kind: 'stub-wrote', methodId, method, writes: described });
    this.#notify({ kind: 'cache-changed' });
  }

  sent(methodId: string): void {
    for (const guess of this.#writes.get(methodId)?.keys() ?? []) {
      const flight = this.#inFlight.get(guess) ?? { since: this.#clock++, methods: new Set() };
      this.#inFlight.set(guess, flight);
      flight.methods.add(methodId);
    }
  }

  /** No more data will come for this method. Its stub's writes give way at the next flush. */
  updated(methodId: string): void {
    this.#updated.push(methodId);
  }

  /**
   * Calls back when all data received so far is on show. That waits for guesses which the server is
   * working on, but not for those of methods that are not sent yet: they may be waiting for this.
   */
  whenVisible(callback: () => void): void {
    this.#waiters.push({ since: this.#clock, callback });
  }

  /** A new session begins, and will send everything afresh. */
  forget(): void {
    for (const replica of this.#replicas.values()) replica.forget();
    this.#inFlight.clear();
  }

  /** Shows nothing new until each reason for a pause has been resumed. */
  pause(reason: string): void {
    this.#pauses.add(reason);
  }

  resume(reason: string): void {
    this.#pauses.delete(reason);
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#pauses.size > 0) return;
    for (const methodId of this.#updated.splice(0)) this.#settle(methodId);
    let changed = false;
    for (const replica of this.#replicas.values())
      guarded('a cursor callback', () => (changed = replica.show() || changed));
    if (changed) this.#notify?.({ kind: 'cache-changed' });

    for (let next; (next = this.#waiters.peek());) {
      const [oldest] = this.#inFlight.values();
      if (oldest && oldest.since < next.since) break;
      this.#waiters.shift();
      next.callback();
    }
  }

  describe(): CachedCollection[] {
    return [...this.#replicas.values()].map((replica) => replica.describe());
  }

  #settle(methodId: string): void {
    for (const write of this.#writes.get(methodId)?.values() ?? []) {
      const { replica, id, guess } = write;
      this.#notify?.({
        kind: 'stub-settled',
        methodId,
        collection: replica.name,
        id,
        outcome: outcomeOf(write),
      });
      replica.release(id, methodId);
      const methods = this.#inFlight.get(guess)?.methods;
      if (methods?.delete(methodId) && methods.size === 0) this.#inFlight.delete(guess);
    }
    this.#writes.delete(methodId);
  }

  #replica(name: string): Replica {
    let replica = this.#replicas.get(name);
    if (!replica) this.#replicas.set(name, (replica = new Replica(name)));
    return replica;
  }
}
