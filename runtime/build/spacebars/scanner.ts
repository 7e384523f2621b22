/** A cursor over one HTML file. Every mistake leaves it as a `TemplateSyntaxError` with a position. */
import type { SourcePlace } from '../../meteor/host.ts';

/** How deep elements, blocks and parentheses may nest, all counted together. */
export const NESTING_LIMIT = 200;

export class TemplateSyntaxError extends Error {
  readonly at: SourcePlace;

  constructor(message: string, at: SourcePlace) {
    super(message);
    this.at = at;
  }
}

export class Scanner {
  readonly text: string;
  offset = 0;
  #depth = 0;
  readonly #path: string;
  readonly #lineStarts = [0];

  constructor(path: string, text: string) {
    this.#path = path;
    this.text = text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#lineStarts.push(at + 1);
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Whether `pattern` comes next. A regular expression must be sticky. */
  sees(pattern: string | RegExp): boolean {
    if (typeof pattern === 'string') return this.text.startsWith(pattern, this.offset);
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  /** Moves past `pattern` and returns its text, or returns `''` if it does not come next. */
  take(pattern: string | RegExp): string {
    if (!this.sees(pattern)) return '';
    const start = this.offset;
    this.offset = typeof pattern === 'string' ? start + pattern.length : pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Moves past the next match of the global expression `end` and returns the text before it. */
  takeUntil(end: RegExp, complaint: string, blame: number): string {
    end.lastIndex = this.offset;
    const found = end.exec(this.text) ?? this.fail(complaint, blame);
    const before = this.text.slice(this.offset, found.index);
    this.offset = end.lastIndex;
    return before;
  }

  skipSpace(): boolean {
    return this.take(/\s+/y) !== '';
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > NESTING_LIMIT) this.fail(`This is nested more than ${NESTING_LIMIT} levels deep.`);
    const result = read();
    this.#depth--;
    return result;
  }

  position(offset = this.offset): SourcePlace {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { path: this.#path, line: low + 1, column: offset - this.#lineStarts[low]! + 1 };
  }

  fail(message: string, offset = this.offset): never {
    throw new TemplateSyntaxError(message, this.position(offset));
  }

  expected(what: string): never {
    const [next] = /^(?:\w{1,20}|\}\}|.)/su.exec(this.text.slice(this.offset, this.offset + 20)) ?? [];
    const found = !next ? 'the file ends' : `found ${next.trim() ? `"${next}"` : 'white space'}`;
    this.fail(`Expected ${what}, but ${found}.`);
  }
}
