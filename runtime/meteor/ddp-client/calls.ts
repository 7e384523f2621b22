/**
 * The method calls that a connection has not finished. They are sent in order, kept while offline,
 * and sent again after a reconnect if no result had come. A call finishes exactly once: when it has
 * its result and its writes are on show.
 */
import { Queue } from '../ddp-common/queue.ts';
import type { Callback } from '../meteor/callbacks.ts';
import { MeteorError } from '../meteor/error.ts';
import { guarded } from '../meteor/report.ts';
import type { Cache } from './cache.ts';

type Answer = [error: unknown, result: unknown];

export interface Call {
  id: string;
  frame: string;
  /** It runs alone: after every earlier call has finished, and before any later one is sent. */
  wait: boolean;
  noRetry: boolean;
  /** Made in an `onReconnect` callback, so it goes before the calls that were already there. */
  urgent: boolean;
  onResult?: Callback;
  onFinish: Callback;
}

/** One sending of a call. */
interface Flight {
  call: Call;
  answer?: Answer;
  updated?: boolean;
  visible?: boolean;
}

const NO_RETRY =
  'Method invocation might have failed due to dropped connection. ' +
  'Failing because `noRetry` option was passed to Meteor.apply.';

export class Calls {
  readonly #cache: Cache;
  readonly #send: (frame: string) => void;
  readonly #urgent = new Queue<Call>();
  readonly #unsent = new Queue<Call>();
  readonly #flights = new Map<string, Flight>();
  #online = false;
  #alone: Flight | undefined;

  constructor(cache: Cache, send: (frame: string) => void) {
    this.#cache = cache;
    this.#send = send;
  }

  add(call: Call): void {
    (call.urgent ? this.#urgent : this.#unsent).push(call);
    this.#sendWhatMay();
  }

  /** Starts sending, and gives the ids of the calls that went at once. */
  goOnline(): string[] {
    this.#online = true;
    this.#sendWhatMay();
    return [...this.#flights.keys()];
  }

  goOffline(): void {
    this.#online = false;
  }

  /** The old session will say no more. Its calls are sent again, or finish with what is known. */
  abandonSession(): void {
    const flights = [...this.#flights.values()];
    this.#flights.clear();
    this.#alone = undefined;
    this.#cache.resume('wait');
    const again = ({ call, answer }: Flight): boolean => !answer && !call.noRetry;
    const urgent = [];
    for (let call; (call = this.#urgent.shift());) urgent.push(call);
    this.#unsent.restore([...flights.filter(again).map(({ call }) => call), ...urgent]);

    for (const flight of flights.filter((each) => !again(each))) {
      if (!flight.answer) this.#answer(flight, [new MeteorError('invocation-failed', NO_RETRY), undefined]);
      this.#cache.updated(flight.call.id);
      this.#cache.whenVisible(() => flight.call.onFinish(...(flight.answer as Answer)));
    }
  }

  result(id: string, answer: Answer): void {
    const flight = this.#flights.get(id);
    if (!flight || flight.answer) return;
    this.#answer(flight, answer);
    this.#finishIfDone(flight);
  }

  updated(id: string): void {
    const flight = this.#flights.get(id);
    if (!flight || flight.updated) return;
    flight.updated = true;
    if (flight === this.#alone) this.#cache.resume('wait');
    this.#cache.updated(id);
    this.#cache.whenVisible(() => {
      flight.visible = true;
      this.#finishIfDone(flight);
    });
  }

  #answer(flight: Flight, answer: Answer): void {
    flight.answer = answer;
    guarded('onResultReceived callback', () => flight.call.onResult?.(...answer));
  }

  #finishIfDone(flight: Flight): void {
    const { call, answer, visible } = flight;
    if (!answer || !visible || this.#flights.get(call.id) !== flight) return;
    this.#flights.delete(call.id);
    if (flight === this.#alone) this.#alone = undefined;
    call.onFinish(...answer);
    this.#sendWhatMay();
  }

  #sendWhatMay(): void {
    while (this.#online && !this.#alone) {
      const queue = this.#urgent.peek() ? this.#urgent : this.#unsent;
      const call = queue.peek();
      if (!call || (call.wait && this.#flights.size > 0)) return;
      queue.shift();
      const flight = { call };
      this.#flights.set(call.id, flight);
      if (call.wait) {
        // All that such a call changes, as a login does, is shown in one step.
        this.#alone = flight;
        this.#cache.pause('wait');
      }
      this.#cache.sent(call.id);
      this.#send(call.frame);
    }
  }
}
