import { expect, test } from 'vitest';
import { LIMITS } from './protocol.ts';
import { BYTE_RATE, FRAME_RATE } from './sockets.ts';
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
