import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { said } from '../testing/traffic.ts';
import { readTrace, writeTrace } from './format.ts';
import { replay } from './replay.ts';

const v1 = readFileSync(new URL('fixtures/trace-v1.json', import.meta.url), 'utf8');
const altered = (change) => JSON.stringify({ ...JSON.parse(v1), ...change });
const [frame] = JSON.parse(v1).frames;

test('a trace of version 1 reads as it did live', async () => {
  const { recording, end } = await replay(readTrace(v1));
  const entries = [...recording.store];
  expect(entries.map(said)).toEqual([
    'Client A asks to connect',
    'Server accepts, and opens session one',
    'Server adds Zürich to sales',
    'Client A asks to change total of Zürich',
    'Server sets total of Zürich in sales to 2',
    'Server answers /sales/update with 1',
    'Server has sent every change made by /sales/update',
    'Server sends a frame too large to keep whole',
    'Client A sends text that is not a DDP message',
  ]);
  expect(entries[3]).toMatchObject({ bookmarked: true, sentAt: 100, endedAt: 350.5 });
  expect(entries[7]).toMatchObject({ kind: 'added', cut: true, bytes: 21_000_000 });
  expect(entries[8]).toMatchObject({ lost: true, injected: true });
  expect(recording.exchanges.calls).toMatchObject([{ state: 'done', documents: 1 }]);
  expect(recording.stubs.spans).toMatchObject([{ outcome: 'confirmed', from: 99, to: 605 }]);
  expect(recording.warnings.list()).toMatchObject([{ kind: 'insecure-write', subject: 'sales' }]);
  expect(end).toBe(900);
});

test('an imported trace exports as it came', async () => {
  const { recording } = await replay(readTrace(v1));
  expect(JSON.parse(writeTrace(recording).join(''))).toEqual(JSON.parse(v1));
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${v1.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\uFEFF${v1}`, 'utf16le')],
  ['a legacy code page', Buffer.from(v1, 'latin1')],
])('a trace saved with %s is the same trace', (_, bytes) => {
  expect(readTrace(bytes)).toEqual(readTrace(v1));
});

test.each(
  [
    ['', /not a trace/],
    ['{"files": {}}', /not a trace/],
    [v1.slice(0, 300), /cut off or damaged/],
    [altered({ version: 2 }), /version 2, from a newer Bolide/],
    [altered({ version: '1' }), /no valid version/],
    [altered({ frames: undefined }), /frames is missing/],
    [altered({ frames: [frame, { ...frame, direction: 'left' }] }), /frames\.1\.direction cannot be "left"/],
    [altered({ frames: [{ ...frame, connection: 2 }] }), /frames\.0\.connection is not among/],
    [altered({ frames: Array(101_001).fill(0) }), /at most 101,000 frames/],
  ].map(([text, message]) => ({ text, message })),
)('a bad file is refused: $message', ({ text, message }) => {
  expect(() => readTrace(text)).toThrow(message);
});
