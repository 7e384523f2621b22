/**
 * A connection's subscriptions. One made in a computation lasts as long as the computation, and a
 * rerun that asks for the same name and arguments keeps it without a word to the server.
 */
import { writeFrame } from '../ddp-common/frames.ts';
import { EJSON } from '../ejson/index.ts';
import { guarded } from '../meteor/report.ts';
import { Random } from '../random/index.ts';
import { Tracker } from '../tracker/index.ts';

interface Callbacks {
  onReady?(): unknown;
  onError?(error: unknown): unknown;
  onStop?(error?: unknown): unknown;
}

export interface SubscriptionHandle {
  subscriptionId: string;
  /** Reactive. */
  ready(): boolean;
  stop(): void;
}

interface Entry {
  id: string;
  name: string;
  params: unknown[];
  frame: string;
  callbacks: Callbacks;
  ready: boolean;
  changes: InstanceType<typeof Tracker.Dependency>;
}

function takeCallbacks(args: unknown[]): [params: unknown[], callbacks: Callbacks] {
  const last = args.at(-1) as Callbacks | (() => unknown) | null | undefined;
  if (typeof last === 'function') return [args.slice(0, -1), { onReady: last }];
  const { onReady, onError, onStop } = last ?? {};
  if (![onReady, onError, onStop].some((each) => typeof each === 'function')) return [args, {}];
  return [
    args.slice(0, -1),
    { ...(onReady && { onReady }), ...(onError && { onError }), ...(onStop && { onStop }) },
  ];
}

export class Subscriptions {
  readonly #inTurn: (work: () => void) => void;
  readonly #send: (frame: string) => void;
  readonly #entries = new Map<string, Entry>();
  /** Those whose computation is invalidated. They stop after the flush, unless a rerun claims them. */
  readonly #unclaimed = new Set<Entry>();
  /** The ids that the current session has been sent; `null` without a session. */
  #announced: Set<string> | null = null;

  /** `inTurn` keeps frames in the order in which the app asked for them. */
  constructor(inTurn: (work: () => void) => void, send: (frame: string) => void) {
    this.#inTurn = inTurn;
    this.#send = send;
  }

  subscribe(name: string, args: unknown[]): SubscriptionHandle {
    const [params, callbacks] = takeCallbacks(args);
    const entry = this.#claim(name, params, callbacks) ?? this.#create(name, params, callbacks);
    if (Tracker.active) {
      Tracker.onInvalidate(() => {
        if (this.#entries.has(entry.id)) this.#unclaimed.add(entry);
        Tracker.afterFlush(() => this.#unclaimed.has(entry) && this.#stop(entry));
      });
    }
    return {
      subscriptionId: entry.id,
      ready: () => (entry.changes.depend(), entry.ready),
      stop: () => this.#stop(entry),
    };
  }

  /** Tells a new session about every subscription, and gives the ids of those that were ready. */
  goOnline(): string[] {
    this.#announced = new Set();
    const entries = [...this.#entries.values()];
    for (const entry of entries) this.#announce(entry);
    return entries.filter(({ ready }) => ready).map(({ id }) => id);
  }

  goOffline(): void {
    this.#announced = null;
  }

  ready(id: string): void {
    const entry = this.#entries.get(id);
    if (!entry || entry.ready) return;
    entry.ready = true;
    guarded('onReady callback', () => entry.callbacks.onReady?.());
    entry.changes.changed();
  }

  /** A stop that the client asked for has no `cause`, and `onStop` gets no arguments. */
  ended(id: string, ...cause: [error?: unknown]): void {
    const [error] = cause;
    const entry = this.#entries.get(id);
    if (!entry) return;
    this.#entries.delete(id);
    this.#unclaimed.delete(entry);
    this.#announced?.delete(id);
    if (entry.ready) {
      entry.ready = false;
      entry.changes.changed();
    }
    if (error) guarded('onError callback', () => entry.callbacks.onError?.(error));
    guarded('onStop callback', () => entry.callbacks.onStop?.(...cause));
  }

  #claim(name: string, params: unknown[], callbacks: Callbacks): Entry | undefined {
    for (const entry of this.#unclaimed) {
      if (entry.name !== name || !EJSON.equals(entry.params, params)) continue;
      this.#unclaimed.delete(entry);
      Object.assign(entry.callbacks, callbacks);
      if (entry.ready) callbacks.onReady?.();
      return entry;
    }
    return undefined;
  }

  #create(name: string, params: unknown[], callbacks: Callbacks): Entry {
    const id = Random.id();
    const frame = writeFrame({ msg: 'sub', id, name, params });
    const changes = new Tracker.Dependency();
    const entry = { id, name, params: EJSON.clone(params), frame, callbacks, ready: false, changes };
    this.#entries.set(id, entry);
    this.#inTurn(() => this.#announce(entry));
    return entry;
  }

  #announce({ id, frame }: Entry): void {
    if (!this.#announced || this.#announced.has(id) || !this.#entries.has(id)) return;
    this.#announced.add(id);
    this.#send(frame);
  }

  #stop({ id }: Entry): void {
    if (this.#announced?.has(id)) this.#inTurn(() => this.#send(writeFrame({ msg: 'unsub', id })));
    this.ended(id);
  }
}
