import { currentComputation, type Computation } from './computation.ts';

const isInOrder = (each: Computation, index: number, all: Computation[]) =>
  index === 0 || all[index - 1]!._id < each._id;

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

  /** `dependency.changed()` invalidates every dependent, oldest first: an outer one before those that it made. */
  changed(): void {
    if (!this.#dependents?.size) return;
    const dependents = [...this.#dependents];
    if (!dependents.every(isInOrder)) dependents.sort((a, b) => a._id - b._id);
    for (const dependent of dependents) dependent.invalidate();
  }

  /** `dependency.hasDependents()` tells whether `changed` would invalidate anything. */
  hasDependents(): boolean {
    return Boolean(this.#dependents?.size);
  }
}
