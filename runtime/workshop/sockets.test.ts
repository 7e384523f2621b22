import { expect, test } from 'vitest';
import { LIMITS } from './protocol.ts';
import { BYTE_RATE, FRAME_RATE, MAX_SOCKETS_PER_ADDRESS } from './sockets.ts';
import { openRoom, report, stopTime, visit } from './testing/visitor.ts';

test('only the site’s own pages connect: not another site, and not an app in a sandbox', async () => {
  const { url, origin } = await openRoom();
  await expect(visit(url, { origin: 'http://elsewhere.test' })).rejects.toThrow('403');
  await expect(visit(url, { origin: 'null' })).rejects.toThrow('403');
  await expect(visit(url.replace('room/', ''))).rejects.toThrow('404');
  expect((await (await visit(url, { origin })).heard())[0].msg).toBe('connected');
});

test.each([
  ['a frame past the size limit', 1, LIMITS.frameBytes + 1],
  ['a flood of frames', FRAME_RATE.burst + 1, 1],
  ['a flood of bytes', BYTE_RATE.burst / LIMITS.frameBytes + 1, LIMITS.frameBytes],
])('%s ends that socket, and the room goes on', async (_, frames, size) => {
  const { room, learner } = await openRoom();
  stopTime();
  const [ada, ben] = [await learner('Ada'), await learner('Ben')];
  for (let sent = 0; sent < frames; sent++) ada.socket.send('x'.repeat(size));
  await ada.closed;
  await ben.call('learner.report', report({ met: 1 }));
  expect(room.learner(ben.id).met).toBe(1);
  await expect.poll(() => room.learner(ada.id).leftAt).not.toBeNull();
});

test('frames that are not DDP are refused one by one', async () => {
  const ada = await (await openRoom()).learner('Ada');
  for (const text of ['{', '[]', '{"msg":"method"}', '['.repeat(50_000)]) ada.socket.send(text);
  expect((await ada.call('learner.hand', true)).error).toBeUndefined();
  expect(ada.frames.filter(({ msg }) => msg === 'error')).toHaveLength(4);
});

test('one address cannot take every connection, nor lock out the teacher’s machine', async () => {
  const { http, url } = await openRoom();
  let value = '192.0.2.1';
  http.prependListener('connection', (socket) => Object.defineProperty(socket, 'remoteAddress', { value }));
  const crowd = () => Promise.all(Array.from({ length: MAX_SOCKETS_PER_ADDRESS }, () => visit(url)));
  await crowd();
  await expect(visit(url)).rejects.toThrow('429');
  value = '127.0.0.1';
  await crowd();
  expect((await (await visit(url)).heard())[0].msg).toBe('connected');
});

test('a client that has stopped reading is dropped before it fills the memory', async () => {
  const { room, learner } = await openRoom();
  const ada = await learner('Ada');
  ada.socket.pause();
  const snippet = { kind: 'snippet', title: '', text: 'x'.repeat(LIMITS.code) };
  for (let sent = 0; sent < 300; sent++) room.send(snippet, null);
  await expect.poll(() => room.learner(ada.id).leftAt).not.toBeNull();
});
