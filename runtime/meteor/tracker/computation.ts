/**
 * A computation is a function that reruns when something it read has changed. Once invalidated it
 * depends on nothing, until its rerun has read its data afresh.
 */
import { enqueue, reportError, type Rerunnable } from './flush.ts';

type Callback = (computation: Computation) => void;

/** A computation that reruns this often before the flush can end is taken for a cycle, and stopped. */
export const RERUN_LIMIT = 100_000;

let current: Computation | null = null;
let running = 0;
let made = 0;

export function currentComputation(): Computation | null {
  return current;
}

/** True while any computation's function is on the stack, even under `nonreactive`. */
export function isComputing(): boolean {
  return running > 0;
}

export function withComputation<T>(computation: Computation | null, run: () => T): T {
  const outer = current;
  current = computation;
  try {
    return run();
  } finally {
    current = outer;
  }
}

/**
 * ### Tracker.Computation
 *
 * What `Tracker.autorun` returns, and passes to its function. `await` it to wait for the first run
 * of an async function.
 */
export class Computation implements Rerunnable {
  /** `computation.stopped` is true once it has been stopped. */
  stopped = false;
  /** `computation.invalidated` is true from a change until the rerun, and once it has been stopped. */
  invalidated = false;
  /** `computation.firstRun` is true during the first run alone. */
  firstRun = true;
  readonly _id = ++made;

  readonly #run: (computation: Computation) => unknown;
  readonly #onError: ((error: unknown) => void) | undefined;
  #firstResult: unknown;
  #memberships: Set<Computation>[] | null = null;
  #invalidateCallbacks: Callback[] | null = null;
  #stopCallbacks: Callback[] | null = null;
  #flushId = -1;
  #rerunsInFlush = 0;

  /** Runs `run` at once. If that throws, the computation is stopped and the error passed on. */
  constructor(run: (computation: Computation) => unknown, onError?: (error: unknown) => void) {
    this.#run = run;
    this.#onError = onError;
    try {
      this.#firstResult = this.#compute();
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      this.firstRun = false;
    }
  }

  /** `computation.firstRunPromise` settles as the first run does. */
  get firstRunPromise(): Promise<unknown> {
    return Promise.resolve(this.#firstResult);
  }

  then(resolved?: (value: unknown) => unknown, rejected?: (error: unknown) => unknown): Promise<unknown> {
    return this.firstRunPromise.then(resolved, rejected);
  }

  catch(rejected: (error: unknown) => unknown): Promise<unknown> {
    return this.firstRunPromise.catch(rejected);
  }

  /** `computation.onInvalidate(callback)` calls back once, at the next invalidation or stop. */
  onInvalidate(callback: Callback): void {
    if (typeof callback !== 'function') throw new Error('onInvalidate requires a function');
    if (this.invalidated) this.#call([callback]);
    else (this.#invalidateCallbacks ??= []).push(callback);
  }

  /** `computation.onStop(callback)` calls back when it stops, after the `onInvalidate` callbacks. */
  onStop(callback: Callback): void {
    if (typeof callback !== 'function') throw new Error('onStop requires a function');
    if (this.stopped) this.#call([callback]);
    else (this.#stopCallbacks ??= []).push(callback);
  }

  /** `computation.invalidate()` has it rerun at the next flush. */
  invalidate(): void {
    if (this.invalidated) return;
    this.invalidated = true;
    if (!this.stopped) enqueue(this);
    if (this.#memberships) for (const dependents of this.#memberships) dependents.delete(this);
    const callbacks = this.#invalidateCallbacks;
    this.#memberships = this.#invalidateCallbacks = null;
    if (callbacks) this.#call(callbacks);
  }

  /** `computation.stop()` ends it for good. */
  stop(): void {
    if (this.stopped) return;
    this.stopped = true;
    this.invalidate();
    const callbacks = this.#stopCallbacks;
    this.#stopCallbacks = null;
    if (callbacks) this.#call(callbacks);
  }

  /** `computation.flush()` reruns this one now, if it is invalidated. */
  flush(): void {
    this._rerun(this.#flushId);
  }

  /** `computation.run()` reruns it now. */
  run(): void {
    this.invalidate();
    this.flush();
  }

  // Joins a dependency's set until the next invalidation.
  _join(dependents: Set<Computation>): void {
    if (this.invalidated) return;
    dependents.add(this);
    if (this.#memberships) this.#memberships.push(dependents);
    else this.#memberships = [dependents];
  }

  _rerun(flushId: number): void {
    if (!this.invalidated || this.stopped) return;
    this.#rerunsInFlush = flushId === this.#flushId ? this.#rerunsInFlush + 1 : 1;
    this.#flushId = flushId;
    try {
      if (this.#rerunsInFlush > RERUN_LIMIT) {
        this.stop();
        throw new Error('An autorun keeps changing the data that it reads, so it was stopped.');
      }
      this.#compute();
    } catch (error) {
      if (this.#onError) this.#onError(error);
      else reportError(error, 'Tracker recompute function');
    }
  }

  #compute(): unknown {
    const run = this.#run;
    this.invalidated = false;
    running++;
    try {
      return withComputation(this, () => run(this));
    } finally {
      running--;
    }
  }

  #call(callbacks: Callback[]): void {
    withComputation(null, () => {
      for (const callback of callbacks) callback(this);
    });
  }
}
