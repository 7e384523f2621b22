/** Turns what a terminal sends into keys and text, however it is cut into chunks. */

const NAMES = {
  enter: ['\r', '\n', '\r\n'],
  newline: ['\x1b\r'],
  tab: ['\t'],
  interrupt: ['\x03'],
  endOfInput: ['\x04'],
  clearScreen: ['\x0c'],
  left: ['\x1b[D', '\x1bOD', '\x02'],
  right: ['\x1b[C', '\x1bOC', '\x06'],
  up: ['\x1b[A', '\x1bOA', '\x10'],
  down: ['\x1b[B', '\x1bOB', '\x0e'],
  wordLeft: ['\x1b[1;5D', '\x1b[1;3D', '\x1bb'],
  wordRight: ['\x1b[1;5C', '\x1b[1;3C', '\x1bf'],
  home: ['\x1b[H', '\x1bOH', '\x1b[1~', '\x01'],
  end: ['\x1b[F', '\x1bOF', '\x1b[4~', '\x05'],
  backspace: ['\x7f'],
  delete: ['\x1b[3~'],
  cutWordLeft: ['\x17', '\x1b\x7f', '\b'],
  cutWordRight: ['\x1bd', '\x1b[3;5~'],
  cutToStart: ['\x15'],
  cutToEnd: ['\x0b'],
  yank: ['\x19'],
};

export type KeyName = keyof typeof NAMES;

/** Pasted text is only ever text: a line end in it does not run anything. */
export type Key = { name: KeyName | 'cutAll' } | { name: 'text'; text: string };

const bySequence = new Map(
  Object.entries(NAMES).flatMap(([name, sequences]) =>
    sequences.map((one) => [one, name as KeyName] as const),
  ),
);

/** Asks the terminal to mark the start and end of pasted text. */
export const BRACKETED_PASTE = { on: '\x1b[?2004h', off: '\x1b[?2004l' };

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';

/* eslint-disable no-control-regex -- These patterns are about control characters. */
const TOKEN = /\x1b\[[0-?]*[ -/]*[@-~]|\x1bO.|\x1b[^\x1b]|\r\n|\P{Cc}+|[^]/uy;
const CUT_SHORT = /\x1b(\[[0-?]*|O)?$/y;
/* eslint-enable no-control-regex */

export class KeyReader {
  #held = '';

  read(chunk: string): Key[] {
    const data = this.#held + chunk;
    const keys: Key[] = [];
    let at = 0;
    while (at < data.length) {
      if (data.startsWith(PASTE_START, at)) {
        const end = data.indexOf(PASTE_END, at);
        if (end < 0) break;
        keys.push({ name: 'text', text: data.slice(at + PASTE_START.length, end).replace(/\r\n?/g, '\n') });
        at = end + PASTE_END.length;
        continue;
      }
      CUT_SHORT.lastIndex = TOKEN.lastIndex = at;
      if (CUT_SHORT.test(data)) break;
      const token = TOKEN.exec(data)![0];
      const name = bySequence.get(token);
      if (name) keys.push({ name });
      else if (/^\P{Cc}/u.test(token)) keys.push({ name: 'text', text: token });
      at += token.length;
    }
    this.#held = data.slice(at);
    return keys;
  }
}
