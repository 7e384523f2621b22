/**
 * ## Tracker
 *
 * `import { Tracker } from 'meteor/tracker'`. Reruns functions when the reactive data that they read changes.
 */
import { Computation, currentComputation, isComputing, withComputation } from './computation.ts';
import { Dependency } from './dependency.ts';
import { afterFlush, inFlush, runFlush } from './flush.ts';

export { Computation, Dependency };

export const Tracker = {
  Computation,
  Dependency,

  /**
   * ### Tracker.autorun
   *
   * `Tracker.autorun(run, [{ onError }])` runs `run` now, and again whenever something that it read
   * changes. An autorun made inside another stops when the outer one reruns or stops.
   */
  autorun(
    run: (computation: Computation) => unknown,
    options?: { onError?: (error: unknown) => void },
  ): Computation {
    if (typeof run !== 'function') throw new Error('Tracker.autorun requires a function argument');
    const computation = new Computation(run, options?.onError);
    currentComputation()?.onInvalidate(() => computation.stop());
    return computation;
  },

  /**
   * ### Tracker.flush
   *
   * Reruns every invalidated computation now, so that the page is up to date when it returns.
   * Without it that happens as soon as the running code has finished.
   */
  flush(): void {
    if (inFlush()) throw new Error("Can't call Tracker.flush while flushing");
    if (isComputing()) throw new Error("Can't flush inside Tracker.autorun");
    runFlush();
  },

  /**
   * ### Tracker.afterFlush
   *
   * `Tracker.afterFlush(callback)` calls back once, when the next flush has rerun everything.
   */
  afterFlush,

  /**
   * ### Tracker.inFlush
   *
   * `Tracker.inFlush()` is true while a flush is under way.
   */
  inFlush,

  /**
   * ### Tracker.nonreactive
   *
   * `Tracker.nonreactive(run)` returns what `run` does, without depending on what it reads.
   */
  nonreactive<T>(run: () => T): T {
    return withComputation(null, run);
  },

  /**
   * ### Tracker.withComputation
   *
   * `Tracker.withComputation(computation, run)` makes what `run` reads count for `computation`.
   * An async autorun needs it after each `await`.
   */
  withComputation,

  /**
   * ### Tracker.onInvalidate
   *
   * `Tracker.onInvalidate(callback)` calls back when the current computation is invalidated or stopped.
   */
  onInvalidate(callback: (computation: Computation) => void): void {
    const computation = currentComputation();
    if (!computation) throw new Error('Tracker.onInvalidate requires a currentComputation');
    computation.onInvalidate(callback);
  },

  /**
   * ### Tracker.active
   *
   * True when reading reactive data would make a dependency.
   */
  get active(): boolean {
    return currentComputation() !== null;
  },

  /**
   * ### Tracker.currentComputation
   *
   * The computation that is running, or `null`.
   */
  get currentComputation(): Computation | null {
    return currentComputation();
  },
};
