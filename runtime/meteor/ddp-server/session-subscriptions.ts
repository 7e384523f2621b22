/**
 * All that one client is subscribed to, and the user that it is published for. When the user
 * changes, every publication reruns and the client is sent only the net difference.
 */
import { errorForClient } from '../ddp-common/errors.ts';
import type { Message } from '../ddp-common/frames.ts';
import type { ConnectionHandle } from '../ddp-common/invocation.ts';
import { reportError } from '../meteor/report.ts';
import type { SubscriptionView } from '../tools.ts';
import { dataFrame } from './data-frames.ts';
import type { Line } from './line.ts';
import { MergeBox, type SendData } from './merge-box.ts';
import type { PublicationStrategy } from './strategies.ts';
import { Subscription, type SubscriptionOwner, type SubscriptionRequest } from './subscription.ts';

export class SessionSubscriptions implements SubscriptionOwner {
  userId: string | null = null;
  readonly connection: ConnectionHandle;
  readonly sendData: SendData = (...data) => this.#line.sendText(dataFrame(...data));
  readonly box = new MergeBox(this.sendData);
  readonly strategyFor: (collection: string) => PublicationStrategy;
  readonly #line: Line;
  /** By the client's id. One that has no id is kept under its request. */
  readonly #running = new Map<string | SubscriptionRequest, Subscription>();
  #closed = false;
  #userChanges = 0;
  /** What must follow the data that a change of user is holding back. */
  readonly #readyAgain: string[] = [];
  readonly #afterData: Message[] = [];

  constructor(
    line: Line,
    connection: ConnectionHandle,
    strategyFor: (collection: string) => PublicationStrategy,
  ) {
    this.#line = line;
    this.connection = connection;
    this.strategyFor = strategyFor;
  }

  has(id: string): boolean {
    return this.#running.has(id);
  }

  /** Settles when the publish function has. */
  start(request: SubscriptionRequest, unblock = (): void => {}): Promise<void> {
    if (this.#closed) return Promise.resolve();
    const subscription = new Subscription(this, request, unblock);
    this.#running.set(request.id ?? request, subscription);
    return subscription._run();
  }

  unsubscribe(id: string): void {
    const subscription = this.#running.get(id);
    if (subscription) this.stop(subscription);
    else this.#line.send({ msg: 'nosub', id });
  }

  ready({ _request: { id } }: Subscription): void {
    if (id === null) return;
    if (this.#userChanges > 0) this.#readyAgain.push(id);
    else this.#line.send({ msg: 'ready', subs: [id] });
  }

  stop(subscription: Subscription, failure?: { error: unknown }): void {
    const { id, name } = subscription._request;
    this.#running.delete(id ?? subscription._request);
    subscription._end();
    subscription._contribution.withdraw();
    if (id === null) {
      if (failure) reportError(failure.error, 'a publication without a name');
    } else {
      this.#line.send({
        msg: 'nosub',
        id,
        error: failure && errorForClient(failure.error, `publication '${name}'`),
      });
    }
  }

  sendAfterData(message: Message): void {
    if (this.#userChanges > 0) this.#afterData.push(message);
    else this.#line.send(message);
  }

  async setUserId(userId: string | null): Promise<void> {
    this.#userChanges++;
    this.box.pause();
    const old = this.#endAll();
    for (const subscription of old) subscription._contribution.withdraw();
    this.userId = userId;
    await Promise.all(old.map((subscription) => this.start(subscription._request)));
    if (--this.#userChanges > 0) return;
    this.box.resume();
    if (this.#readyAgain.length > 0) this.#line.send({ msg: 'ready', subs: this.#readyAgain.splice(0) });
    for (const message of this.#afterData.splice(0)) this.#line.send(message);
  }

  close(): void {
    this.#closed = true;
    this.#endAll();
  }

  /** Stops every subscription without a word to the client. */
  #endAll(): Subscription[] {
    const all = [...this.#running.values()];
    this.#running.clear();
    for (const subscription of all) subscription._end();
    return all;
  }

  views(): SubscriptionView[] {
    return [...this.#running.values()].map(({ _request: { id, name }, _contribution }) => ({
      id,
      name,
      documents: _contribution.documents(),
    }));
  }
}
