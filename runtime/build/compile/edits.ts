/**
 * Changes to a source text that never move a line. Edits at one position apply in the order they
 * were made, so a walk that opens on the way in and closes on the way out nests correctly.
 */

export interface Edit {
  readonly start: number;
  readonly end: number;
  /** May be set later, once the walk knows what belongs here. It holds no line break. */
  text: string;
}

export class Edits {
  private readonly list: Edit[] = [];

  constructor(readonly source: string) {}

  insert(at: number, text: string): Edit {
    return this.replace(at, at, text);
  }

  /** The line breaks of the replaced text are kept, after the new text. */
  replace(start: number, end: number, text: string): Edit {
    const edit = { start, end, text };
    this.list.push(edit);
    return edit;
  }

  toString(): string {
    let result = '';
    let done = 0;
    for (const { start, end, text } of this.list.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.source.slice(done, start) + text + this.source.slice(start, end).replace(/[^\n]+/g, '');
      done = Math.max(done, end);
    }
    return result + this.source.slice(done);
  }
}
