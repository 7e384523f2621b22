import { currentComputation, type Computation } from './computation.ts';

/**
 * ### Tracker.Dependency
 *
 * The atom of reactive data: a set of computations to invalidate. It holds no value.
 */
export class Dependency {
  #dependents: Set<Computation> | null = null;

  /** `dependency.depend([computation])` adds the current computation, and tells whether it was new. */
  depend(computation?: Computation | null): boolean {
    const dependent = computation ?? currentComputation();
    if (!dependent || this.#dependents?.has(dependent)) return false;
    dependent._join((this.#dependents ??= new Set()));
    return true;
  }

  /** `dependency.changed()` invalidates every dependent. */
  changed(): void {
    if (this.#dependents?.size) for (const dependent of [...this.#dependents]) dependent.invalidate();
  }

  /** `dependency.hasDependents()` tells whether `changed` would invalidate anything. */
  hasDependents(): boolean {
    return Boolean(this.#dependents?.size);
  }
}
