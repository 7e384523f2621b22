import { Unicode11Addon } from '@xterm/addon-unicode11';
import headless from '@xterm/headless';
import { vi } from 'vitest';
import { LineEditor } from '../line-editor.ts';

/** A line editor on a real terminal emulator. */
export function openTerminal(cols = 80, rows = 24) {
  const xterm = new headless.Terminal({ cols, rows, allowProposedApi: true });
  xterm.loadAddon(new Unicode11Addon());
  xterm.unicode.activeVersion = '11';
  const editor = new LineEditor({
    write: (text) => xterm.write(text),
    size: () => ({ columns: xterm.cols, rows: xterm.rows }),
  });
  const drawn = async () => {
    await new Promise((resolve) => setImmediate(resolve));
    await new Promise((resolve) => xterm.write('', resolve));
  };
  return {
    editor,
    xterm,
    /** Types, and gives every row, those that scrolled away too. */
    async type(data = '') {
      editor.input(data);
      await drawn();
      const buffer = xterm.buffer.active;
      const lines = Array.from({ length: buffer.length }, (_, row) =>
        buffer.getLine(row).translateToString().trimEnd(),
      );
      return lines.join('\n').trimEnd();
    },
  };
}

export function fakeProject(packages?) {
  const files = new Map(packages === undefined ? [] : [['.meteor/packages', packages]]);
  return {
    files: () => files,
    writePackages: vi.fn((text) => void files.set('.meteor/packages', text)),
    resetDatabase: vi.fn(async () => {}),
    mongo: vi.fn(async (input) => (input === 'show collections' ? 'lists\nlinks' : 'done')),
    evaluate: vi.fn(async (code) => ({ ok: true, text: String((0, eval)(code)) })),
  };
}
