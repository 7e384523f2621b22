/**
 * Draws the prompt and the draft below the output, and takes them away again without a trace.
 * It breaks lines itself and never uses the last column or the whole height, so it always knows
 * where the cursor is, whatever the terminal does at its edges.
 */
import type { Draft } from './draft.ts';
import type { TerminalSize } from './project.ts';
import { paint, widthOf } from './text.ts';

export interface Screen {
  write(text: string): void;
  size(): TerminalSize;
}

interface Line {
  text: string;
  width: number;
}

const continuation = (prompt: string): string =>
  '... '.padStart(Math.min(prompt.length, 8)).slice(-prompt.length);

/** The input as it stays on the screen once it is entered. Its lines wrap by themselves, so they copy whole. */
export const echo = (prompt: string, text: string): string =>
  paint(prompt, 'accent') + text.split('\n').join(`\r\n${paint(continuation(prompt), 'faint')}`);

function layOut(
  prompt: string,
  draft: Draft,
  columns: number,
): { lines: Line[]; row: number; column: number } {
  let line = { text: paint(prompt, 'accent'), width: widthOf(prompt) };
  const layout = { lines: [line], row: 0, column: 0 };
  const startLine = (margin: string): void => {
    layout.lines.push((line = { text: margin && paint(margin, 'faint'), width: margin.length }));
  };
  let offset = 0;
  // A line end after the text gives the cursor a place there.
  for (const character of `${draft.text}\n`) {
    const width = widthOf(character);
    if (character !== '\n' && line.width + width >= columns) startLine('');
    if (offset === draft.cursor) Object.assign(layout, { row: layout.lines.length - 1, column: line.width });
    offset += character.length;
    if (character === '\n') startLine(continuation(prompt));
    else {
      line.text += character;
      line.width += width;
    }
  }
  layout.lines.pop();
  return layout;
}

export class InputArea {
  readonly #screen: Screen;
  /** The lines on show above the cursor's, or `null` when nothing is drawn. */
  #above: Line[] | null = null;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** Writes `output`, which is whole lines, in place of the input; then draws the input below it, if given. */
  show(output: string, input?: { prompt: string; draft: Draft }): void {
    this.#screen.write(this.#erase() + output + (input ? this.#draw(input.prompt, input.draft) : ''));
  }

  #erase(): string {
    if (!this.#above) return '';
    // If the terminal has become narrower, it has wrapped those lines.
    const { columns } = this.#screen.size();
    const up = this.#above.reduce((rows, { width }) => rows + Math.max(1, Math.ceil(width / columns)), 0);
    this.#above = null;
    return `${move(up, 'A')}\r\x1b[J`;
  }

  #draw(prompt: string, draft: Draft): string {
    const { columns, rows } = this.#screen.size();
    const { lines, row, column } = layOut(prompt, draft, columns);
    const height = Math.max(1, rows - 1);
    const top = Math.max(0, Math.min(row - (height >> 1), lines.length - height));
    const shown = lines.slice(top, top + height);
    this.#above = lines.slice(top, row);
    const below = shown.length - this.#above.length - 1;
    return `${shown.map(({ text }) => text).join('\r\n')}${move(below, 'A')}\r${move(column, 'C')}`;
  }
}

const move = (cells: number, direction: 'A' | 'C'): string => (cells ? `\x1b[${cells}${direction}` : '');
