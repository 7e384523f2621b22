import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { History } from './history.ts';
import { KeyReader } from './keys.ts';
import { completions, MAX_INPUT } from './line-editor.ts';
import { openTerminal } from './testing/terminal.ts';

const [UP, DOWN, RIGHT, LEFT] = [...'ABCD'].map((letter) => `\x1b[${letter}`);
const paste = (text) => `\x1b[200~${text}\x1b[201~`;

function ask(cols?, rows?, question = {}) {
  const terminal = openTerminal(cols, rows);
  const history = new History();
  const read = () => terminal.editor.read({ prompt: '$ ', history, ...question });
  return { ...terminal, read, answer: read() };
}

describe('the line editor', () => {
  it.each([
    ['moves and inserts', `ac${LEFT}b\x01<\x05>`, '<abc>'],
    ['deletes either way', `abcd${LEFT}${LEFT}\x7f\x1b[3~`, 'ad'],
    ['cuts words and puts them back', 'one two three\x17\x1bb\x19 ', 'one three two '],
    ['cuts to either end', `abcd${LEFT}\x0b${LEFT}\x15`, 'c'],
    ['treats an emoji or an accent as one character', `a👩‍🚀e\u0301${LEFT}\x7f${RIGHT}!`, 'ae\u0301!'],
    ['starts again after Ctrl+C', 'oops\x03ok', 'ok'],
    ['passes over keys that it does not know', 'a\x1b[15~\x00b', 'ab'],
    ['takes a paste as text', `${paste('a\r\n\tb\x03')}${UP}!`, 'a!\n  b␃'],
  ])('%s', async (_, keys, expected) => {
    const { editor, answer } = ask();
    editor.input(`${keys}\r`);
    expect(await answer).toBe(expected);
  });

  it('reads the same keys however they are cut into chunks', () => {
    const data = `${LEFT}\x1b[1;5C${paste('a\rb')}\x1bOH\x7f`;
    for (let at = 0; at < data.length; at++) {
      const reader = new KeyReader();
      const keys = [...reader.read(data.slice(0, at)), ...reader.read(data.slice(at))];
      expect(keys).toEqual(new KeyReader().read(data));
    }
  });

  it('keeps history, the draft, and keys typed ahead', async () => {
    const { editor, answer, read } = ask();
    editor.input(`one\rtwo\r${UP}${UP}${UP}\rnew${UP}${DOWN}\r\x04`);
    expect([await answer, await read(), await read(), await read(), await read()]).toEqual([
      'one',
      'two',
      'one',
      'new',
      null,
    ]);
  });

  it('completes as far as it can, then lists the choices', async () => {
    const { type } = ask(80, 24, { complete: async (word) => completions(word, ['remove', 'reset']) });
    expect(await type('r\t')).toBe('$ re');
    expect(await type('\tm\t')).toBe('remove  reset\n$ remove');
  });

  it('prints above what is being typed, and obeys no escape sequence in it', async () => {
    const { editor, type } = ask(10);
    await type('日本語日本語');
    editor.print('\x1b[2J\x9bhi\r');
    expect(await type('!')).toBe('␛[2J\ufffdhi␍\n$ 日本語\n日本語!');
  });

  it('draws the input again for a new width', async () => {
    const { editor, xterm, type } = ask(20);
    editor.print('above');
    await type('abcdefghijklmnopqrstuvwxyz');
    xterm.resize(10, 24);
    editor.write('');
    expect(await type()).toBe('above\n$ abcdefg\nhijklmnop\nqrstuvwxy\nz');
    xterm.resize(40, 24);
    editor.write('');
    expect(await type()).toBe('above\n$ abcdefghijklmnopqrstuvwxyz');
  });

  it('leaves nothing behind, whatever was typed and however small the screen', async () => {
    const key = fc.constantFrom(
      'abcdefg',
      '語',
      '😀',
      paste('\n\nx\n'),
      LEFT,
      UP,
      DOWN,
      '\x7f',
      '\x17',
      '\x01',
    );
    const property = fc.asyncProperty(fc.array(key, { minLength: 8, maxLength: 30 }), async (keys) => {
      const { editor, type } = ask(12, 4);
      editor.print('above');
      for (const one of keys) editor.input(one);
      editor.enter('end');
      expect(await type()).toBe('above\n$ end');
    });
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('refuses a paste past its limit, and keeps the draft', async () => {
    expect(await ask().type(`a${paste('x'.repeat(MAX_INPUT))}`)).toMatch(/too long.*\n\$ a$/);
  });
});
