/**
 * One client, from its `connected` frame until its socket closes. Its messages are handled one at
 * a time, in order, so each sees the effects of the one before. Only heartbeats skip the queue.
 */
import { runOutsideContext } from '../context/index.ts';
import { errorForClient } from '../ddp-common/errors.ts';
import type { Message } from '../ddp-common/frames.ts';
import { Heartbeat, type HeartbeatOptions } from '../ddp-common/heartbeat.ts';
import type { ConnectionHandle } from '../ddp-common/invocation.ts';
import { Turns } from '../ddp-common/turns.ts';
import { guarded, reportError } from '../meteor/report.ts';
import type { Visitor } from '../package.ts';
import { Random } from '../random/index.ts';
import type { Line } from './line.ts';
import type { Registry } from './registry.ts';
import { answerMethod, type MethodRequest } from './run-method.ts';
import { SessionSubscriptions } from './session-subscriptions.ts';
import type { PublishHandler } from './subscription.ts';

const hasParams = ({ params }: Message): boolean => params === undefined || Array.isArray(params);

export class Session {
  readonly connection: ConnectionHandle;
  readonly subscriptions: SessionSubscriptions;
  readonly #registry: Registry;
  readonly #line: Line;
  readonly #turns = new Turns();
  readonly #heartbeat = new Heartbeat();
  /** `null` once closed. */
  #onClose: (() => unknown)[] | null = [];

  constructor(
    registry: Registry,
    line: Line,
    visitor: Visitor | undefined,
    heartbeat: Required<HeartbeatOptions>,
  ) {
    this.#registry = registry;
    this.#line = line;
    this.connection = {
      id: Random.id(),
      clientAddress: visitor?.clientAddress ?? '127.0.0.1',
      httpHeaders: visitor?.httpHeaders ?? {},
      close: () => line.close(),
      onClose: (callback) => {
        if (this.#onClose) this.#onClose.push(callback);
        else guarded('connection onClose callback', callback);
      },
    };
    this.subscriptions = new SessionSubscriptions(line, this.connection, (name) =>
      registry.getPublicationStrategy(name),
    );
    this.#heartbeat.start(heartbeat, () => line.send({ msg: 'ping' }), this.connection.close);
  }

  /** Starts a publication that the client did not ask for. */
  push(handler: PublishHandler): void {
    void this.subscriptions.start({ id: null, name: null, params: [], handler });
  }

  receive(message: Message): void {
    this.#heartbeat.heard();
    if (message.msg === 'ping') return this.#line.send({ msg: 'pong', id: message.id });
    if (message.msg === 'pong') return;
    this.#turns.add((done) => {
      if (!this.#onClose) return done();
      // The turn may have been handed over from inside the previous method, by `unblock`.
      queueMicrotask(() =>
        runOutsideContext(() =>
          this.#handle(message, done)
            .catch((error) => reportError(error, 'a DDP session'))
            .finally(done),
        ),
      );
    });
  }

  /** The socket has closed. */
  end(): void {
    const callbacks = this.#onClose ?? [];
    this.#onClose = null;
    this.#heartbeat.stop();
    this.subscriptions.close();
    for (const callback of callbacks) this.connection.onClose(callback);
  }

  async #handle(message: Message, unblock: () => void): Promise<void> {
    const { msg, id, name, method, randomSeed = '' } = message;
    if (msg === 'method') {
      if (![id, method, randomSeed].every((part) => typeof part === 'string') || !hasParams(message)) {
        return this.#line.refuse('Malformed method invocation', message);
      }
      const request = message as unknown as MethodRequest;
      await answerMethod(this.#registry, this.subscriptions, this.#line.sendText, request, unblock);
    } else if (msg === 'sub') {
      if (typeof id !== 'string' || typeof name !== 'string' || !hasParams(message)) {
        return this.#line.refuse('Malformed subscription', message);
      }
      await this.#subscribe(id, name, (message.params ?? []) as unknown[], unblock);
    } else if (msg === 'unsub') {
      if (typeof id === 'string') this.subscriptions.unsubscribe(id);
      else this.#line.send({ msg: 'nosub', id });
    } else {
      this.#line.refuse('Bad request', message);
    }
  }

  async #subscribe(id: string, name: string, params: unknown[], unblock: () => void): Promise<void> {
    try {
      const handler = this.#registry.publication(name);
      if (this.subscriptions.has(id)) return;
      const admission = this.#registry.admit(
        'subscription',
        name,
        this.subscriptions.userId,
        this.connection,
      );
      if (admission) await admission;
      await this.subscriptions.start({ id, name, params, handler }, unblock);
    } catch (error) {
      this.#line.send({ msg: 'nosub', id, error: errorForClient(error, `publication '${name}'`) });
    }
  }
}
