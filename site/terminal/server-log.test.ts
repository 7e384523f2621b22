import { describe, expect, it } from 'vitest';
import { MAX_CHARACTERS, MAX_ENTRIES, ServerLog } from './server-log.ts';

function open() {
  let emit;
  const log = new ServerLog({ on: (_, listener) => (emit = listener) });
  return { log, write: (text) => emit({ level: 'log', text }) };
}

describe('the server’s log', () => {
  it('keeps the latest lines of a flood, and counts the rest', () => {
    const { log, write } = open();
    for (let n = 1; n <= MAX_ENTRIES + 5; n++) write(`line ${n}`);
    const { lines, skipped } = log.take();
    expect([lines.length, lines[0].text, skipped]).toEqual([MAX_ENTRIES, 'line 6', 5]);
    expect(log.take()).toEqual({ lines: [], skipped: 0, cleared: false });
  });

  it('is bounded by size too', () => {
    const { log, write } = open();
    for (let n = 0; n < 50; n++) write('x'.repeat(MAX_CHARACTERS * 2));
    const text = log
      .take()
      .lines.map((line) => line.text)
      .join('');
    expect(text.length).toBeLessThanOrEqual(MAX_CHARACTERS);
    expect(text).toMatch(/more characters\)$/);
  });

  it('starts afresh for another project', () => {
    const { log, write } = open();
    write('old');
    log.clear();
    write('new');
    expect(log.take()).toEqual({ lines: [{ level: 'log', text: 'new' }], skipped: 0, cleared: true });
  });
});
