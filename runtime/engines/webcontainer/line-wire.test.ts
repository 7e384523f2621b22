import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { LineWire } from './line-wire.ts';

function end(sends) {
  const seen = { written: [], messages: [], noise: [], damaged: vi.fn() };
  const wire = new LineWire({
    sends,
    write: (text) => seen.written.push(text),
    noise: (line) => seen.noise.push(line),
    damaged: seen.damaged,
    close: () => undefined,
  });
  wire.listen((message) => seen.messages.push(message));
  return { wire, ...seen };
}

test('messages survive echo, colour, CRLF, other output and any cutting', () => {
  const messages = fc.array(fc.record({ text: fc.string({ unit: 'binary', maxLength: 900, size: 'max' }) }), {
    maxLength: 4,
  });
  const property = fc.property(messages, fc.integer({ min: 1, max: 2000 }), (sent, cut) => {
    const [page, process] = [end('down'), end('up')];
    page.wire.post({ echoed: true });
    for (const message of sent) process.wire.post(message);
    for (const line of process.written) expect(line).toMatch(/^[ -~]{1,1000}\n$/);

    const lines = ['a warning\n', ...page.written, ...process.written];
    const output = lines.map((line) => `\x1b[33m${line.replace('\n', '\x1b[0m\r\n')}`).join('');
    for (let at = 0; at < output.length; at += cut) page.wire.feed(output.slice(at, at + cut));
    expect([page.messages, page.noise]).toEqual([sent, ['a warning']]);
    expect(page.damaged).not.toHaveBeenCalled();
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a lost line is noticed, and nothing after it is believed', () => {
  const [page, process] = [end('down'), end('up')];
  for (const number of [1, 2, 3]) process.wire.post({ number });
  page.wire.feed(process.written.toSpliced(1, 1).join(''));
  expect(page.messages).toEqual([{ number: 1 }]);
  expect(page.damaged).toHaveBeenCalled();
});
