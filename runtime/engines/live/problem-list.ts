import type { AppProblem } from '../live-app.ts';

/** The most problems kept from one running program. The console has the rest. */
const PROBLEM_LIMIT = 20;

const identity = ({ message, place }: AppProblem) => JSON.stringify([message, place]);

/** The present problems, by where they came from, with no repeats. */
export class ProblemList {
  readonly #bySource = new Map<string, AppProblem[]>([['build', []]]);
  readonly #changed: (problems: AppProblem[]) => void;
  #all: AppProblem[] = [];

  constructor(changed: (problems: AppProblem[]) => void) {
    this.#changed = changed;
  }

  get all(): readonly AppProblem[] {
    return this.#all;
  }

  add(source: string, problem: AppProblem): void {
    const present = this.#bySource.get(source) ?? [];
    if (present.length >= PROBLEM_LIMIT || present.some((other) => identity(other) === identity(problem)))
      return;
    this.replace(source, [...present, problem]);
  }

  replace(source: string, problems: AppProblem[]): void {
    if (problems.length === 0 && !this.#bySource.get(source)?.length) return;
    this.#bySource.set(source, problems);
    this.#all = [...this.#bySource.values()].flat();
    this.#changed(this.#all);
  }

  clear(): void {
    for (const source of this.#bySource.keys()) this.replace(source, []);
  }
}
