/**
 * Reads input from a terminal, with editing keys, history and completion. Output can be printed at
 * any time: it goes above the prompt, and what was being typed stays. Keys typed ahead are kept.
 */
import { Draft } from './draft.ts';
import type { History } from './history.ts';
import { echo, InputArea, type Screen } from './input-area.ts';
import { type Key, KeyReader } from './keys.ts';
import { paint, printable, type Style } from './text.ts';

/** A longer input is refused. */
export const MAX_INPUT = 100_000;

export const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J';

/** The words that could end the text before the cursor. Each starts with `word`, the part typed so far. */
export interface Completions {
  word: string;
  options: string[];
}

export interface Question {
  prompt: string;
  history: History;
  complete?(before: string): Completions | Promise<Completions>;
  /** While it is true of the input, Enter starts another line. */
  isUnfinished?(input: string): boolean;
  /** Printed after Ctrl+C on an empty line. */
  howToLeave?: string;
}

interface Reading extends Question {
  draft: Draft;
  answer(input: string | null): void;
}

/** Where in the draft each key moves the cursor to, or cuts to. */
const MOVES = {
  left: 'previous',
  right: 'next',
  wordLeft: 'wordStart',
  wordRight: 'wordEnd',
  home: 'lineStart',
  end: 'lineEnd',
} as const;
const CUTS = {
  cutWordLeft: 'wordStart',
  cutWordRight: 'wordEnd',
  cutToStart: 'lineStart',
  cutToEnd: 'lineEnd',
} as const;

function commonStart([first = '', ...others]: string[]): string {
  let length = 0;
  while (length < first.length && others.every((other) => other[length] === first[length])) length++;
  return first.slice(0, length);
}

export class LineEditor {
  readonly #area: InputArea;
  readonly #reader = new KeyReader();
  #keys: Key[] = [];
  #reading: Reading | undefined;
  #isCompleting = false;
  #onInterrupt: (() => void) | undefined;
  #cut = '';

  constructor(screen: Screen) {
    this.#area = new InputArea(screen);
  }

  /** True while there is something to complete, so that Tab has work to do. */
  get hasDraft(): boolean {
    return Boolean(this.#reading?.draft.text);
  }

  /** Takes what the terminal sent. */
  input(data: string): void {
    for (const key of this.#reader.read(data)) {
      if (key.name !== 'interrupt' || !this.#onInterrupt) this.#keys.push(key);
      else this.#onInterrupt();
    }
    void this.#work();
  }

  /** The prompt on show, or `undefined` while a command runs. */
  get prompt(): string | undefined {
    return this.#reading?.prompt;
  }

  /** Enters `text` as if it were typed in place of the draft. `null` ends the input, as Ctrl+D does. */
  enter(text: string | null): void {
    this.#keys.push({ name: 'cutAll' });
    if (text === null) this.#keys.push({ name: 'endOfInput' });
    else this.#keys.push({ name: 'text', text }, { name: 'enter' });
    void this.#work();
  }

  /** Gives the next input, or `null` after Ctrl+D. */
  read(question: Question): Promise<string | null> {
    return new Promise((answer) => {
      this.#reading = { ...question, draft: new Draft(), answer };
      void this.#work();
    });
  }

  /** Gives the result of `work`, or `null` if Ctrl+C comes first. */
  async waitFor<Result>(work: Promise<Result>): Promise<Result | null> {
    const interrupted = new Promise<null>((resolve) => {
      this.#onInterrupt = () => {
        this.#onInterrupt = undefined;
        this.#keys = [];
        this.print('^C', 'faint');
        resolve(null);
      };
    });
    try {
      return await Promise.race([work, interrupted]);
    } finally {
      this.#onInterrupt = undefined;
    }
  }

  print(text: string, style?: Style): void {
    this.write(`${paint(text, style)}\r\n`);
  }

  /** Writes whole lines that are already painted, and draws the input again. With `''` it fits a new size. */
  write(output: string): void {
    this.#area.show(output, this.#reading);
  }

  async #work(): Promise<void> {
    if (this.#isCompleting) return;
    for (let key; this.#reading && (key = this.#keys.shift());) {
      if (key.name !== 'tab') this.#press(key, this.#reading);
      else {
        this.#isCompleting = true;
        // A server that is down has no names to offer, and that is no reason to interrupt typing.
        await this.#complete(this.#reading).catch(() => {});
        this.#isCompleting = false;
      }
    }
    this.write('');
  }

  #press(key: Key, reading: Reading): void {
    const { draft, history } = reading;
    if (key.name in MOVES) draft.cursor = draft[MOVES[key.name as keyof typeof MOVES]];
    else if (key.name in CUTS)
      this.#cut = draft.cutTo(draft[CUTS[key.name as keyof typeof CUTS]]) || this.#cut;
    else if (key.name === 'text') this.#insert(draft, key.text);
    else if (key.name === 'cutAll') draft.set('');
    else if (key.name === 'yank') this.#insert(draft, this.#cut);
    else if (key.name === 'backspace') draft.cutTo(draft.previous);
    else if (key.name === 'delete' || (key.name === 'endOfInput' && draft.text)) draft.cutTo(draft.next);
    else if (key.name === 'up' || key.name === 'down') {
      const direction = key.name === 'up' ? -1 : 1;
      if (!draft.changeLine(direction)) draft.set(history.step(direction, draft.text));
    } else if (key.name === 'clearScreen') this.write(CLEAR_SCREEN);
    else if (key.name === 'interrupt') this.#abandon(reading);
    else if (key.name === 'endOfInput') this.#finish(reading, null);
    else if (key.name === 'newline' || reading.isUnfinished?.(draft.text)) this.#insert(draft, '\n');
    else this.#finish(reading, draft.text);
  }

  #insert(draft: Draft, text: string): void {
    if (draft.text.length + text.length <= MAX_INPUT) draft.insert(printable(text).replaceAll('\t', '  '));
    else
      this.print(
        `That is too long: an input may have ${MAX_INPUT.toLocaleString('en')} characters.`,
        'error',
      );
  }

  #abandon({ prompt, draft, history, howToLeave }: Reading): void {
    const { text } = draft;
    draft.set('');
    history.add('');
    this.write(`${echo(prompt, text)}${paint('^C', 'faint')}\r\n`);
    if (!text && howToLeave) this.print(howToLeave, 'faint');
  }

  #finish({ prompt, history, answer }: Reading, input: string | null): void {
    this.#reading = undefined;
    history.add(input ?? '');
    this.write(`${echo(prompt, input ?? '')}\r\n`);
    answer(input);
  }

  async #complete({ draft, complete }: Reading): Promise<void> {
    const found = await this.waitFor(Promise.resolve(complete?.(draft.text.slice(0, draft.cursor))));
    if (!found) return;
    const more = commonStart(found.options).slice(found.word.length);
    if (more) this.#insert(draft, more);
    else if (found.options.length > 1) this.print(found.options.map((one) => one.trim()).join('  '), 'faint');
  }
}

/** Those of `names` that start with `word`. */
export const completions = (word: string, names: Iterable<string>): Completions => ({
  word,
  options: [...new Set(names)].filter((name) => name.startsWith(word)).sort(),
});
