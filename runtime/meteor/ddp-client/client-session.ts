/** The client's side of the conversation: the handshake, heartbeats, and where each frame goes. */
import { runOutsideContext } from '../context/index.ts';
import { errorFromServer } from '../ddp-common/errors.ts';
import {
  DDP_VERSIONS,
  isRecord,
  isStrings,
  readFrame,
  writeFrame,
  type Message,
} from '../ddp-common/frames.ts';
import { Heartbeat, type HeartbeatOptions } from '../ddp-common/heartbeat.ts';
import { Turns } from '../ddp-common/turns.ts';
import { guarded, reportError } from '../meteor/report.ts';
import type { ClientNotice } from '../tools.ts';
import { Cache } from './cache.ts';
import { Calls } from './calls.ts';
import { Resync } from './resync.ts';
import { Subscriptions } from './subscriptions.ts';
import { Transport, type TransportOptions } from './transport.ts';

export interface SessionOptions extends TransportOptions, HeartbeatOptions {
  onConnected?(): unknown;
  onDDPVersionNegotiationFailure?(description: string): unknown;
  /** Hears what stubs write and what becomes of it. */
  notify?(notice: ClientNotice): void;
}

export class ClientSession {
  /** Async stubs take turns, and every frame waits for the stubs that were started before it. */
  readonly turns = new Turns();
  readonly cache: Cache;
  readonly calls: Calls;
  readonly subscriptions: Subscriptions;
  readonly transport: Transport;
  /** The id in the last `connected` frame. */
  id: string | null = null;
  readonly #options: SessionOptions;
  readonly #beforeResending: () => void;
  readonly #resync: Resync;
  readonly #heartbeat = new Heartbeat();
  /** Rises whenever a socket opens or closes. */
  #epoch = 0;
  #greeted = false;

  constructor(url: string, options: SessionOptions, beforeResending: () => void) {
    const send = (frame: string): void => this.transport.send(frame);
    this.#options = options;
    this.#beforeResending = beforeResending;
    this.cache = new Cache(options.notify);
    this.#resync = new Resync(this.cache);
    this.calls = new Calls(this.cache, send);
    this.subscriptions = new Subscriptions((work) => this.inTurn(work), send);
    this.transport = new Transport(url, options, {
      opened: () => this.#opened(),
      closed: () => this.#closed(),
      received: (text) => this.#received(text),
    });
  }

  inTurn(work: () => void): void {
    this.turns.add((done) => {
      guarded('a DDP connection', () => runOutsideContext(work));
      done();
    });
  }

  #opened(): void {
    const epoch = ++this.#epoch;
    const isReturn = epoch > 1;
    const { heartbeatInterval = 17_500, heartbeatTimeout = 15_000 } = this.#options;
    this.#greeted = false;
    this.#send({ msg: 'connect', session: this.id ?? undefined, version: '1', support: DDP_VERSIONS });
    const ping = (): void => void (this.#greeted ? this.#send({ msg: 'ping' }) : this.#heartbeat.heard());
    this.#heartbeat.start({ heartbeatInterval, heartbeatTimeout }, ping, () => this.transport.lose());
    if (isReturn) this.#resync.begin();
    this.calls.abandonSession();
    this.#beforeResending();
    this.inTurn(() => {
      if (epoch !== this.#epoch) return;
      // Calls go first, so that a login comes before the subscriptions that depend on it.
      const calls = this.calls.goOnline();
      const subscriptions = this.subscriptions.goOnline();
      if (isReturn) this.#resync.expect(subscriptions, calls);
      if (this.#greeted) this.#resync.heard();
    });
  }

  #closed(): void {
    this.#epoch++;
    this.#heartbeat.stop();
    this.#resync.suspend();
    this.calls.goOffline();
    this.subscriptions.goOffline();
  }

  #send(message: Message): void {
    this.transport.send(writeFrame(message));
  }

  #received(text: string): void {
    this.#heartbeat.heard();
    try {
      const message = readFrame(text);
      if (message.msg === 'ping') return this.#send({ msg: 'pong', id: message.id });
      if (message.msg === 'pong') return;
      this.#handle(message);
      this.#resync.heard();
    } catch (error) {
      reportError(error, 'a frame from the server');
    }
  }

  /** A frame of an unknown kind, or with parts of the wrong type, is ignored. */
  #handle(message: Message): void {
    const { msg, id, collection, fields, error, subs, methods } = message;
    if (msg === 'added' || msg === 'changed' || msg === 'removed') {
      if (typeof collection !== 'string' || typeof id !== 'string') return;
      return this.cache.receive(collection, id, msg === 'removed' ? null : isRecord(fields) ? fields : {});
    }
    if (msg === 'ready' && isStrings(subs)) {
      for (const each of subs) this.cache.whenVisible(() => this.subscriptions.ready(each));
      for (const each of subs) this.#resync.done('subscriptions', each);
    } else if (msg === 'updated' && isStrings(methods)) {
      for (const each of methods) this.calls.updated(each);
      for (const each of methods) this.#resync.done('calls', each);
    } else if (msg === 'result' && typeof id === 'string') {
      this.cache.flush();
      this.calls.result(id, error ? [errorFromServer(error), undefined] : [undefined, message.result]);
    } else if (msg === 'nosub' && typeof id === 'string') {
      this.#resync.done('subscriptions', id);
      this.cache.flush();
      this.subscriptions.ended(id, error ? errorFromServer(error) : undefined);
    } else if (msg === 'connected') {
      this.#greeted = true;
      this.id = typeof message.session === 'string' ? message.session : null;
      guarded('onConnected callback', () => this.#options.onConnected?.());
    } else if (msg === 'failed') {
      const reason = `DDP version negotiation failed; server requested version ${JSON.stringify(message.version)}`;
      this.transport.disconnect('failed', reason);
      (this.#options.onDDPVersionNegotiationFailure ?? console.log)(reason);
    } else if (msg === 'error') {
      console.log('Received error from server:', message.reason, message.offendingMessage ?? '');
    }
    this.cache.flush();
  }
}
