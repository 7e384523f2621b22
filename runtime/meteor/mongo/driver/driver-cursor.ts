/** The cursor of the driver's `find` and `aggregate`. Its query runs at the first read. */
import type { Document, FindOptions, SortSpecifier } from '../../minimongo/types.ts';

export class DriverCursor {
  readonly #run: (options: FindOptions) => Document[];
  readonly #options: FindOptions;
  readonly #maps: ((document: unknown) => unknown)[] = [];
  #results: unknown[] | null = null;
  #position = 0;

  constructor(run: (options: FindOptions) => Document[], options: FindOptions = {}) {
    this.#run = run;
    this.#options = { ...options };
  }

  sort(sort: SortSpecifier, direction?: unknown): this {
    return this.#with({ sort: direction === undefined ? sort : [[sort, direction]] });
  }

  skip(skip: number): this {
    return this.#with({ skip });
  }

  limit(limit: number): this {
    return this.#with({ limit });
  }

  project(projection: Document): this {
    return this.#with({ projection });
  }

  map(transform: (document: unknown) => unknown): this {
    this.#maps.push(transform);
    return this;
  }

  /** It changes nothing in memory, as with the three that follow. */
  batchSize(): this {
    return this;
  }

  hint(): this {
    return this;
  }

  maxTimeMS(): this {
    return this;
  }

  pretty(): this {
    return this;
  }

  count(): number {
    return this.#run(this.#options).length;
  }

  hasNext(): boolean {
    this.#results ??= this.#run(this.#options);
    return this.#position < this.#results.length;
  }

  next(): unknown {
    if (!this.hasNext()) return null;
    return this.#maps.reduce((value, transform) => transform(value), this.#results![this.#position++]);
  }

  toArray(): unknown[] {
    return [...this];
  }

  /** Stops early if `visit` returns `false`. */
  forEach(visit: (document: unknown) => unknown): void {
    for (const document of this) if (visit(document) === false) return;
  }

  close(): void {
    this.#results = [];
  }

  *[Symbol.iterator](): Iterator<unknown> {
    while (this.hasNext()) yield this.next();
  }

  #with(options: FindOptions): this {
    if (this.#results) throw new Error('Cursor is already initialized');
    Object.assign(this.#options, options);
    return this;
  }
}
