import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SocketEnd } from '../channel/socket-end.ts';
import { Tap } from './tap.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function connected() {
  const [arrived, lost] = [[], []];
  const tap = new Tap(
    async () => new SocketEnd({ send: (text) => arrived.push(text), close: () => arrived.push('closed') }),
  );
  tap.on('lost', ({ frame }) => lost.push(frame.text));
  return { tap, arrived, lost, client: await tap.connect('A', 'main') };
}

test('latency delays each way by half, and lowering it keeps the order', async () => {
  const { tap, client, arrived } = await connected();
  tap.setConditions('A', { latency: 1000 });
  client.send('one');
  vi.advanceTimersByTime(499);
  client.send('two');
  expect(arrived).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(arrived).toEqual(['one']);
  tap.setConditions('A', { latency: 0 });
  client.send('three');
  expect(arrived).toEqual(['one', 'two', 'three']);
});

test('held frames go one at a time, and heartbeats are never held', async () => {
  const { tap, client, arrived } = await connected();
  tap.setConditions(null, { hold: true });
  for (const text of ['one', 'two', '{"msg":"ping"}']) client.send(text);
  tap.release('A');
  expect(arrived).toEqual(['{"msg":"ping"}', 'one']);
  expect(tap.held('A')).toMatchObject([{ text: 'two' }]);
});

test('a close travels behind the frames before it', async () => {
  const { tap, client, arrived } = await connected();
  tap.setConditions('A', { latency: 100 });
  client.send('last words');
  client.close();
  vi.advanceTimersByTime(50);
  expect(arrived).toEqual(['last words', 'closed']);
});

test('going offline loses what is on its way, and refuses a new connection', async () => {
  const { tap, client, arrived, lost } = await connected();
  tap.setConditions('A', { latency: 100 });
  client.send('flying');
  tap.setConditions('A', { hold: true });
  client.send('held');
  tap.setConditions('A', { offline: true });
  vi.runAllTimers();
  expect([arrived, lost]).toEqual([['closed'], ['flying', 'held']]);
  await expect(tap.connect('A', 'main')).rejects.toThrow('offline');
});
