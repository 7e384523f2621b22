/** A selector and its options, compiled: which documents, in what order, and with which fields. */
import { compileProjection, type Projection } from './projection.ts';
import { compileSelector, type Matcher, type Trace } from './selector.ts';
import { compileSort, type Sorter } from './sort.ts';
import type { Collation, Document, FindOptions, Rules, Selector } from './types.ts';

/** A document as a table holds it. */
export interface Entry {
  /** Its `_id` in wire form. */
  key: string;
  /** Rises with each insert. It is the natural order, and it breaks ties in a sort. */
  serial: number;
  document: Document;
}

/** A document that a query matches. */
export interface Row {
  key: string;
  serial: number;
  sortKey: unknown[];
  /** With the projection applied. */
  document: Document;
}

const UNSORTED: unknown[] = [0];

function textOrder({ locale, strength = 3, caseLevel, numericOrdering }: Collation): Rules['compareText'] {
  if (locale === 'simple') return undefined;
  const sensitivity =
    strength === 1 ? (caseLevel ? 'case' : 'base') : strength === 2 && !caseLevel ? 'accent' : 'variant';
  return new Intl.Collator(locale.replace('_', '-'), { sensitivity, numeric: numericOrdering }).compare;
}

export class Query {
  readonly matcher: Matcher;
  /** The results are the matches from `start` up to, but not including, `end`. */
  readonly start: number;
  readonly end: number;
  readonly #sorter: Sorter | null;
  readonly #project: Projection | null;

  constructor(selector: Selector, options: FindOptions, rules: Rules) {
    if (options.collation) rules = { ...rules, compareText: textOrder(options.collation) };
    this.matcher = compileSelector(selector, rules);
    this.#sorter = options.sort ? compileSort(options.sort, rules) : null;
    this.#project = compileProjection(options.projection ?? options.fields, this.matcher, rules);
    this.start = Math.max(0, Number(options.skip) || 0);
    this.end = this.start + (Math.abs(Number(options.limit)) || Infinity);
  }

  get isWindow(): boolean {
    return this.start > 0 || this.end < Infinity;
  }

  /** `null` if the entry does not match. */
  rowOf({ key, serial, document }: Entry): Row | null {
    const trace: Trace = {};
    if (!this.matcher.test(document, trace)) return null;
    const sortKey =
      this.#sorter?.keyOf(document) ?? (trace.distance === undefined ? UNSORTED : [trace.distance]);
    return { key, serial, sortKey, document: this.#project ? this.#project(document) : document };
  }

  /** A total order: no two rows tie, so a live query and a fresh one always agree. */
  readonly order = (a: Row, b: Row): number =>
    (this.#sorter
      ? this.#sorter.compare(a.sortKey, b.sortKey)
      : Number(a.sortKey[0]) - Number(b.sortKey[0])) || a.serial - b.serial;

  /** Every match among `entries`, which come in natural order. With `enough`, it may stop at that many. */
  matches(entries: Iterable<Entry>, enough = Infinity): Row[] {
    const rows: Row[] = [];
    for (const entry of entries) {
      const row = this.rowOf(entry);
      if (row && rows.push(row) >= enough && row.sortKey === UNSORTED) break;
    }
    return rows[0]?.sortKey === UNSORTED ? rows : rows.sort(this.order);
  }

  results(entries: Iterable<Entry>): Row[] {
    return this.matches(entries, this.end).slice(this.start, this.end);
  }
}
