/** Makes a call: first its stub, then its frame. Frames leave in the order in which the calls were made. */
import type { Fields } from '../ddp-common/documents.ts';
import { clientSafePart } from '../ddp-common/errors.ts';
import { writeFrame } from '../ddp-common/frames.ts';
import { currentMethod } from '../ddp-common/invocation.ts';
import { EJSON } from '../ejson/index.ts';
import { deliver, type Callback } from '../meteor/callbacks.ts';
import { bindEnvironment } from '../meteor/environment.ts';
import { MeteorError } from '../meteor/error.ts';
import { isThenable, reportError } from '../meteor/report.ts';
import type { ClientSession } from './client-session.ts';
import { valueOf, type Simulation, type Stub, type StubResult } from './stubs.ts';

export interface CallOptions {
  wait?: boolean;
  noRetry?: boolean;
  onResultReceived?: Callback;
  throwStubExceptions?: boolean;
  returnStubValue?: boolean;
  returnServerResultPromise?: boolean;
}

export type CallPromise = Promise<unknown> & {
  stubPromise: Promise<unknown>;
  serverPromise: Promise<unknown>;
};

export interface Request {
  simulation: Simulation;
  stub: Stub | undefined;
  params: unknown[];
  options: CallOptions;
  callback: Callback | undefined;
  urgent: boolean;
}

function withParts(promise: Promise<unknown>, stubPromise: Promise<unknown>): CallPromise {
  // A stub's failure is reported anyway, so nobody has to listen for it here.
  stubPromise.catch(() => {});
  return Object.assign(promise, { stubPromise, serverPromise: promise });
}

export class Caller {
  readonly #session: ClientSession;
  readonly #ids = new WeakMap<object, string>();
  #lastId = 0;

  constructor(session: ClientSession) {
    this.#session = session;
  }

  /** A write outside this connection's stubs is none of its business. */
  wrote(collection: string, id: string, before: Fields | null): void {
    const root = (currentMethod.get() as Partial<Simulation> | undefined)?._root;
    const methodId = root && this.#ids.get(root);
    if (methodId) this.#session.cache.stubWrote(methodId, collection, id, before);
  }

  apply(request: Request): unknown {
    const { simulation, stub, callback } = request;
    if (simulation._root !== simulation) {
      const result = simulation._run(stub, request.params);
      if (!callback) return valueOf(result);
      return void ('error' in result ? callback(result.error) : callback(undefined, result.value));
    }
    const prepared = this.#prepare(request);
    const result = simulation._run(stub, prepared.params);
    if (Object.prototype.toString.call(stub) === '[object AsyncFunction]') {
      console.warn(`Method '${simulation.name}' has an async stub, so call it with callAsync or applyAsync.`);
    }
    if ('value' in result && isThenable(result.value))
      result.value.then(undefined, (error) => logStubError(simulation, error));
    return this.#send(prepared, result, (work) => this.#session.inTurn(work));
  }

  applyAsync(request: Request): CallPromise {
    const { simulation, stub, callback } = request;
    if (simulation._root !== simulation) {
      const value = simulation._runAsync(stub, request.params).then(valueOf);
      return withParts(callback ? Promise.resolve(deliver(value, callback)) : value.then(), value);
    }
    const prepared = this.#prepare(request);
    let endTurn: () => void;
    const turn = new Promise<void>((start) =>
      this.#session.turns.add((done) => {
        endTurn = done;
        start();
      }),
    );
    const stubbed = turn.then(() => simulation._runAsync(stub, prepared.params));
    const sent = stubbed.then((result) => {
      try {
        return this.#send(prepared, result, (work) => work());
      } finally {
        endTurn();
      }
    });
    return withParts(sent, stubbed.then(valueOf));
  }

  /** Fixes the call's id, arguments and environment as they are now. */
  #prepare(request: Request): Request {
    const { simulation, params, callback } = request;
    this.#ids.set(simulation, String(++this.#lastId));
    const during = `delivering the result of '${simulation.name}'`;
    return {
      ...request,
      params: EJSON.clone(params),
      callback: callback && bindEnvironment(callback, during),
    };
  }

  #send(request: Request, stubbed: StubResult, schedule: (work: () => void) => void): unknown {
    const { simulation, params, options, urgent } = request;
    const { name } = simulation;
    const { cache, calls } = this.#session;
    const id = this.#ids.get(simulation) as string;
    const rollBack = (): void => {
      cache.updated(id);
      cache.flush();
    };
    cache.stubEnded(id, name);
    if ('error' in stubbed) {
      if (options.throwStubExceptions) throw (rollBack(), stubbed.error);
      logStubError(simulation, stubbed.error);
    }

    const stubValue = options.returnStubValue && 'value' in stubbed ? stubbed.value : undefined;
    let onFinish =
      request.callback ?? ((error) => error && console.log(`Error invoking Method '${name}'`, error));
    let answer: Promise<unknown> | undefined;
    if (!request.callback && options.returnServerResultPromise) {
      answer = new Promise(
        (resolve, reject) =>
          (onFinish = (error, result) =>
            error ? reject(error) : resolve(options.returnStubValue ? stubValue : result)),
      );
    }
    try {
      const frame = writeFrame({ msg: 'method', id, method: name, params, randomSeed: simulation._seed });
      const { wait = false, noRetry = false, onResultReceived: onResult } = options;
      schedule(() => calls.add({ id, frame, wait, noRetry, urgent, onResult, onFinish }));
    } catch (error) {
      rollBack();
      queueMicrotask(() =>
        onFinish(new MeteorError(413, `Cannot call '${name}': ${(error as Error).message}`)),
      );
    }
    return answer ?? stubValue;
  }
}

/** A stub that refuses, as its method will, is no fault. Any other error is. */
function logStubError({ name }: Simulation, error: unknown): void {
  const during = `simulating the effect of invoking '${name}'`;
  if (clientSafePart(error)) console.log(`Exception while ${during}`, error);
  else reportError(error, `the stub of '${name}'`);
}
