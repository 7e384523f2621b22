// What the editor offers for Tracker and reactive state.

/** Reruns a computation when the reactive data that it read has changed. */
declare namespace Tracker {
  interface Computation {
    /** True during the first run alone. */
    firstRun: boolean;
    stopped: boolean;
    invalidated: boolean;
    /** Ends it for good. */
    stop(): void;
    /** Has it rerun at the next flush. */
    invalidate(): void;
    /** Calls back once, before the next rerun or on stopping. */
    onInvalidate(callback: () => void): void;
    /** Calls back when it stops. */
    onStop(callback: () => void): void;
  }

  /** The computations to rerun when some value of your own changes. */
  class Dependency {
    /** Call it when the value is read. */
    depend(): boolean;
    /** Call it when the value has changed. */
    changed(): void;
    hasDependents(): boolean;
  }

  /** Runs a function now, and again whenever reactive data that it read changes. */
  function autorun(
    run: (computation: Computation) => unknown,
    options?: { onError?(error: unknown): void },
  ): Computation;
  /** Does all pending reruns now, so that the page is up to date when it returns. */
  function flush(): void;
  /** Calls back once the next flush has brought the page up to date. */
  function afterFlush(callback: () => void): void;
  /** Runs a function without depending on what it reads. */
  function nonreactive<T>(run: () => T): T;
  /** Makes reads count for a computation again, after an `await`. */
  function withComputation<T>(computation: Computation | null, run: () => T): T;
  /** Calls back when the current computation is invalidated or stopped. */
  function onInvalidate(callback: () => void): void;
  /** True when reading reactive data would make a dependency. */
  const active: boolean;
  const currentComputation: Computation | null;
}

/** One reactive value. */
declare class ReactiveVar<T = any> {
  constructor(initial?: T, equals?: (old: T, next: T) => boolean);
  /** Returns the value, and depends on it. */
  get(): T;
  /** Stores a value, and reruns whatever read the old one. */
  set(value: T): void;
}

/** Reactive keys with EJSON values. One with a name survives a hot code push. */
declare class ReactiveDict {
  constructor(name?: string, initial?: object);
  /** Returns a copy of a key's value, and depends on the key. */
  get(key: string): any;
  /** Stores a copy of a value, and reruns whatever read the key. */
  set(key: string | object, value?: any): void;
  /** Sets a key only if it has never been set. */
  setDefault(key: string | object, value?: any): void;
  /** Compares a key with a plain value. It reruns only when the answer changes. */
  equals(key: string, value: string | number | boolean | Date | null | undefined): boolean;
  /** Every key and value. Reactive. */
  all(): Record<string, any>;
  /** Removes a key. */
  delete(key: string): boolean;
  /** Removes every key. */
  clear(): void;
}

/** This client's own reactive state. It survives a hot code push, but not a reload. */
declare var Session: ReactiveDict;
