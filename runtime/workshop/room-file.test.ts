import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { THE_ROOM } from './protocol.ts';
import { RoomFile } from './room-file.ts';
import { parseRoom } from './room-format.ts';
import { waited } from './standing.ts';
import { code, report, STEPS, tokenOf } from './testing/visitor.ts';

const fixture = readFileSync(new URL('fixtures/room-v1.jsonl', import.meta.url), 'utf8');

function fileWith(content?) {
  const folder = mkdtempSync(join(tmpdir(), 'bolide-room-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'room.jsonl');
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

function open(path) {
  const file = new RoomFile(path, STEPS);
  onTestFinished(() => file.close());
  return file;
}

const grow = (room) => {
  for (let n = 0; n < 12; n++) room.send({ kind: 'snippet', title: `${n}`, text: 'x'.repeat(100_000) }, null);
};

test.each([
  ['as written', fixture],
  ['with a byte-order mark and CRLF', `\ufeff${fixture.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\ufeff${fixture}`, 'utf16le')],
  ['without its last newline', fixture.trimEnd()],
])('a version 1 room opens %s', (_, content) => {
  const { room, resumed } = open(fileWith(content));
  const id = room.arrive('demo-token-of-the-fixture');

  expect([resumed, room.isKey('00112233445566778899aabbccddeeff')]).toEqual([true, true]);
  expect([...room.learners.rows.values()]).toMatchObject([
    { name: 'Zoë (demo)', step: 'intro/two', met: 1, done: ['intro/one'], hand: 1800000120000 },
  ]);
  // The time that the room was down does not count as stuck.
  expect(Math.round(waited(room.learner(id), Date.now()) / 60_000)).toBe(4);
  expect([...room.messages.rows.values()]).toMatchObject([
    { kind: 'invitation', step: 'intro/two' },
    { kind: 'snippet', text: 'one\ntwo', to: id },
    { kind: 'app' },
  ]);
  expect(room.settings.rows.get(THE_ROOM).closed).toBe(true);
});

test('a file cut off anywhere in an appended line opens with the lines before it', () => {
  const start = fixture.indexOf('["learners"');
  for (let end = start; end < fixture.length; end++) {
    const cut = fixture.slice(0, end);
    const whole = fixture[end] === '\n' ? `${cut}\n` : cut.slice(0, cut.lastIndexOf('\n') + 1);
    expect(parseRoom(cut)).toEqual(parseRoom(whole));
  }
});

test.each([
  ['is not a Bolide room', 'name,score\nAda,3\n'],
  ['was written by a newer release of Bolide (format 2)', fixture.replace('"version":1', '"version":2')],
  ['is damaged at line 4', fixture.replace('{"leftAt":null}', '{"left')],
  ['is damaged: learners.0.1.met is missing or wrong', fixture.replace('"met":1', '"met":"1"')],
])('a file that %s is refused and left alone', (message, content) => {
  const path = fileWith(content);
  expect(() => open(path)).toThrow(message);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test('each change is in the file at once, and no code or token ever is', () => {
  const path = fileWith();
  const { room } = open(path);
  room.join(tokenOf('Ada'), 'Ada');
  const id = room.arrive(tokenOf('Ada'));
  room.report(id, report({ met: 1 }));
  room.keepCode(id, code('my own code'));

  const text = readFileSync(path, 'utf8');
  expect(parseRoom(text)).toMatchObject({ key: room.key, learners: [[id, room.learner(id)]] });
  expect(text).not.toMatch(new RegExp(`my own code|${tokenOf('Ada')}`));
  if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);
});

test('the file stays in proportion to the room', () => {
  const path = fileWith();
  const { room } = open(path);
  for (let round = 0; round < 5; round++) grow(room);
  expect(statSync(path).size).toBeLessThan(3_200_000);
  expect(parseRoom(readFileSync(path, 'utf8')).messages).toEqual([...room.messages.rows]);
});

test('when the file cannot be written, the room goes on, says so, and is stored once it can be', () => {
  const path = fileWith();
  const file = open(path);
  const fault = () => file.room.status.rows.get(THE_ROOM).fault;
  mkdirSync(`${path}.tmp`);
  grow(file.room);
  file.room.join(tokenOf('Ada'), 'Ada');
  expect(fault()).toContain('room.jsonl.tmp');

  rmSync(`${path}.tmp`, { recursive: true });
  file.mend();
  expect(fault()).toBeNull();
  expect(parseRoom(readFileSync(path, 'utf8')).learners).toMatchObject([
    [expect.any(String), { name: 'Ada' }],
  ]);
});
