/**
 * A wire over a pseudoterminal, which may echo its input, add colour codes and carriage returns,
 * cut its output anywhere and refuse long lines. So each message is JSON, as base64, in short ASCII
 * lines that carry a tag for their direction and a running number: `@up:7:eyJhIjoxfQ==.`
 * A line ends with `,` if the message goes on, and with `.` if that was all.
 */
import { fromBase64, toBase64 } from '../../meteor/ejson/base64.ts';
import type { Wire } from '../channel/wire.ts';

/** Base64 characters in a line. Terminals take at least 1,024. */
const LINE_LENGTH = 900;

/** The longest run of other output that is kept while its line end is awaited. */
const NOISE_LIMIT = 10_000;

const FRAME = /@(up|down):(\d+):([A-Za-z0-9+/=]*)([,.])/g;
// eslint-disable-next-line no-control-regex -- Terminal codes start with the escape character.
const TERMINAL_CODES = /\x1b\[[0-9;?]*[A-Za-z]|\r/g;

export interface LineOptions {
  /** `down` is from the page to the process. */
  sends: 'up' | 'down';
  write(text: string): void;
  /** A line of output that is no part of the protocol. */
  noise(line: string): void;
  /** A line went missing, so nothing after it can be trusted. */
  damaged(): void;
  close(): void;
}

export class LineWire implements Wire {
  readonly #options: LineOptions;
  #receive: (message: unknown) => void = () => undefined;
  #sent = 0;
  #received = 0;
  #unfinishedLine = '';
  #parts: string[] = [];

  constructor(options: LineOptions) {
    this.#options = options;
  }

  post(message: object): void {
    const base64 = toBase64(new TextEncoder().encode(JSON.stringify(message)));
    for (let start = 0; start < base64.length; start += LINE_LENGTH) {
      const end = start + LINE_LENGTH;
      const mark = end < base64.length ? ',' : '.';
      this.#options.write(`@${this.#options.sends}:${this.#sent++}:${base64.slice(start, end)}${mark}\n`);
    }
  }

  listen(receive: (message: unknown) => void): void {
    this.#receive = receive;
  }

  close(): void {
    this.#options.close();
  }

  /** Takes whatever the terminal gave next. */
  feed(text: string): void {
    const lines = (this.#unfinishedLine + text).split('\n');
    this.#unfinishedLine = lines.pop()!.slice(-NOISE_LIMIT);
    for (const line of lines) {
      const rest = line
        .replace(TERMINAL_CODES, '')
        .replace(FRAME, (_, tag: string, number: string, part: string, mark: string) => {
          if (tag !== this.#options.sends) this.#take(Number(number), part, mark === '.');
          return '';
        });
      if (rest.trim() !== '') this.#options.noise(rest);
    }
  }

  #take(number: number, part: string, isLast: boolean): void {
    if (number !== this.#received) return this.#options.damaged();
    this.#received++;
    this.#parts.push(part);
    if (!isLast) return;
    let message: unknown;
    try {
      message = JSON.parse(new TextDecoder().decode(fromBase64(this.#parts.splice(0).join(''))));
    } catch {
      return this.#options.damaged();
    }
    this.#receive(message);
  }
}
