/** One run of a publish function for one client. Once it has stopped, it sends nothing more. */
import { wireId, withChange, type Fields } from '../ddp-common/documents.ts';
import { currentMethod, currentPublication, type ConnectionHandle } from '../ddp-common/invocation.ts';
import { EJSON } from '../ejson/index.ts';
import { guarded, isThenable } from '../meteor/report.ts';
import { Contribution, type Outlet } from './contribution.ts';
import { isPublishable, type PublishableCursor } from './publishable.ts';

export type PublishHandler = (this: Subscription, ...params: never[]) => unknown;

/** What the client asked for. Both `id` and `name` are `null` when it gets the data unasked. */
export interface SubscriptionRequest {
  id: string | null;
  name: string | null;
  params: unknown[];
  handler: PublishHandler;
}

/** What a subscription needs from its session. */
export interface SubscriptionOwner extends Outlet {
  connection: ConnectionHandle;
  userId: string | null;
  ready(subscription: Subscription): void;
  stop(subscription: Subscription, failure?: { error: unknown }): void;
}

function cursorsIn(result: unknown): PublishableCursor[] {
  if (isPublishable(result)) return [result];
  if (!Array.isArray(result))
    throw new Error('Publish function can only return a Cursor or an array of Cursors');
  if (!result.every(isPublishable)) throw new Error('Publish function returned an array of non-Cursors');
  const names = result.map((cursor) => cursor._getCollectionName());
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`Publish function returned multiple cursors for collection ${repeated}`);
  return result;
}

/** The app may go on to change its object, and the merge box must not see that. */
function copied(fields: Fields | undefined): Fields {
  const { _id, ...rest } = EJSON.clone({ ...fields });
  return rest;
}

/**
 * ### Subscription
 *
 * `this` in a publish function. It has `userId` and `connection`, and publishes by hand with
 * `added(collection, id, fields)`, `changed(collection, id, fields)`, `removed(collection, id)` and
 * `ready()`. `stop()` and `error(error)` end it, and `onStop(fn)` is the place to clean up.
 * `unblock()` lets the client's next message start before the function has returned.
 */
export class Subscription {
  readonly userId: string | null;
  readonly connection: ConnectionHandle;
  readonly unblock: () => void;
  readonly _request: SubscriptionRequest;
  readonly _contribution: Contribution;
  readonly #owner: SubscriptionOwner;
  #isReady = false;
  /** `null` once stopped. */
  #onStop: (() => unknown)[] | null = [];

  constructor(owner: SubscriptionOwner, request: SubscriptionRequest, unblock: () => void) {
    this.#owner = owner;
    this._request = request;
    this._contribution = new Contribution(owner);
    this.userId = owner.userId;
    this.connection = owner.connection;
    this.unblock = unblock;
  }

  added(collection: string, id: unknown, fields?: Fields): void {
    if (this.#onStop)
      this._contribution.send('added', collection, wireId(id), withChange({}, copied(fields)));
  }

  changed(collection: string, id: unknown, fields?: Fields): void {
    if (this.#onStop) this._contribution.send('changed', collection, wireId(id), copied(fields));
  }

  removed(collection: string, id: unknown): void {
    if (this.#onStop) this._contribution.send('removed', collection, wireId(id));
  }

  ready(): void {
    if (!this.#onStop || this.#isReady) return;
    this.#isReady = true;
    this.#owner.ready(this);
  }

  onStop(callback: () => unknown): void {
    if (this.#onStop) this.#onStop.push(callback);
    else this.#inside(() => guarded('onStop callback', callback));
  }

  stop(): void {
    if (this.#onStop) this.#owner.stop(this);
  }

  error(error: unknown): void {
    if (this.#onStop) this.#owner.stop(this, { error });
  }

  /** Runs the publish function. It never rejects: a failure stops the subscription. */
  async _run(): Promise<void> {
    try {
      const params = EJSON.clone(this._request.params) as never[];
      let result = this.#inside(() => this._request.handler.apply(this, params));
      if (isThenable(result)) result = await result;
      if (!result || !this.#onStop) return;
      for (const cursor of cursorsIn(result)) this.#follow(cursor);
      this.ready();
    } catch (error) {
      this.error(error);
    }
  }

  /** Runs the `onStop` callbacks, once. */
  _end(): void {
    const callbacks = this.#onStop ?? [];
    this.#onStop = null;
    for (const callback of callbacks) this.onStop(callback);
  }

  /** A rerun starts inside the method that changed the user, but is no part of it. */
  #inside<Result>(work: () => Result): Result {
    return currentMethod.withValue(null, () => currentPublication.withValue(this, work));
  }

  #follow(cursor: PublishableCursor): void {
    const collection = cursor._getCollectionName();
    const forward = (msg: 'added' | 'changed' | 'removed') => (id: string, fields?: Fields) => {
      try {
        if (this.#onStop) this._contribution.send(msg, collection, id, fields);
      } catch (error) {
        // The write that led here is someone else's, and must not fail.
        this.error(error);
      }
    };
    this.onStop(
      cursor._publishTo({
        added: forward('added'),
        changed: forward('changed'),
        removed: forward('removed'),
      }),
    );
  }
}
