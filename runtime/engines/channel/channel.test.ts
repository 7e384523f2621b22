import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Channel } from './channel.ts';
import { portWire } from './wire.ts';

function pair(handlers, answer?) {
  const { port1, port2 } = new MessageChannel();
  return {
    near: new Channel(portWire(port1), {}),
    far: new Channel(portWire(port2), handlers, answer),
    port: port1,
  };
}

test('only the given handlers can be reached, whatever else is sent', async () => {
  const double = vi.fn((number) => number * 2);
  const { near, port } = pair({ double });
  const type = fc.constantFrom('call', 'open', 'text', 'close', 'return', 'throw');
  const name = fc.constantFrom('constructor', '__proto__', 'toString');
  const forged = fc.record({ type, id: fc.integer({ min: -3, max: 0 }), name, value: fc.jsonValue() });
  for (const message of fc.sample(fc.oneof(fc.jsonValue(), forged), { seed: 1, numRuns: 300 }))
    port.postMessage(message);
  await expect(near.call('constructor', null)).rejects.toThrow();
  expect(await near.call('double', 2)).toBe(4);
  expect(double).toHaveBeenCalledOnce();
  near.close('Over.');
});

test('closing ends every socket and rejects every call', async () => {
  const { near } = pair({ never: () => new Promise(() => undefined) }, (_, socket) => socket.send('early'));
  const socket = await near.open('');
  expect(await new Promise((heard) => (socket.onmessage = heard))).toBe('early');
  const [waiting, closed] = [near.call('never', null), new Promise((done) => (socket.onclose = done))];
  near.close('Over.');
  await expect(waiting).rejects.toThrow('Over.');
  await closed;
  await expect(near.open('')).rejects.toThrow('Over.');
});
