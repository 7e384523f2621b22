/** The text being typed, and the cursor in it. The cursor never stops inside a character. */

const segmenter = new Intl.Segmenter();

export class Draft {
  text = '';
  cursor = 0;

  set(text: string): void {
    this.text = text;
    this.cursor = text.length;
  }

  insert(text: string): void {
    this.text = this.text.slice(0, this.cursor) + text + this.text.slice(this.cursor);
    this.cursor += text.length;
  }

  /** Removes the text between the cursor and `offset`, and returns it. */
  cutTo(offset: number): string {
    const [start, end] = [Math.min(offset, this.cursor), Math.max(offset, this.cursor)];
    const cut = this.text.slice(start, end);
    this.text = this.text.slice(0, start) + this.text.slice(end);
    this.cursor = start;
    return cut;
  }

  get previous(): number {
    return this.#characterStart(this.cursor - 1);
  }

  get next(): number {
    return this.cursor + (segmenter.segment(this.text).containing(this.cursor)?.segment.length ?? 0);
  }

  get wordStart(): number {
    const reversed = [...this.text.slice(0, this.cursor)].reverse().join('');
    return this.cursor - wordLength(reversed);
  }

  get wordEnd(): number {
    return this.cursor + wordLength(this.text.slice(this.cursor));
  }

  get lineStart(): number {
    return this.#lineStartAt(this.cursor);
  }

  get lineEnd(): number {
    return this.#lineEndAt(this.cursor);
  }

  /** Moves to the line above (-1) or below (1). Returns false if there is none. */
  changeLine(step: -1 | 1): boolean {
    const beyond = step < 0 ? this.lineStart - 1 : this.lineEnd + 1;
    if (beyond < 0 || beyond > this.text.length) return false;
    const offset = Math.min(
      this.#lineStartAt(beyond) + this.cursor - this.lineStart,
      this.#lineEndAt(beyond),
    );
    this.cursor = offset === this.text.length ? offset : this.#characterStart(offset);
    return true;
  }

  #characterStart(offset: number): number {
    return segmenter.segment(this.text).containing(offset)?.index ?? 0;
  }

  #lineStartAt(offset: number): number {
    return offset && this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  #lineEndAt(offset: number): number {
    return `${this.text}\n`.indexOf('\n', offset);
  }
}

/** Up to the end of the first word. */
const wordLength = (text: string): number =>
  /^[^\p{L}\p{N}\p{M}_$]*[\p{L}\p{N}\p{M}_$]*/u.exec(text)![0].length;
