import { afterEach, expect, it, vi } from 'vitest';
import { startServer } from '../ddp-common/testing/app.ts';
import { connected, method, sub } from '../ddp-common/testing/network.ts';

async function start() {
  const { Meteor, DDPRateLimiter } = await startServer({ packages: ['ddp-rate-limiter'] });
  vi.useFakeTimers({ toFake: ['Date'] });
  Meteor.methods({ vote() {}, other() {} });
  Meteor.publish('votes', () => []);
  const open = async () => {
    const wire = await connected(Meteor.server);
    return async (message = method('1', 'vote')) => (await wire.send(message))[0].error;
  };
  return { limiter: DDPRateLimiter, a: await open(), b: await open() };
}

afterEach(() => vi.useRealTimers());

it('refuses calls past the limit until the interval is over, and says how long that is', async () => {
  const { limiter, a } = await start();
  limiter.addRule({ type: 'method', name: 'vote' }, 1, 5000);
  await a();
  vi.advanceTimersByTime(1500);
  expect(await a()).toMatchObject({
    error: 'too-many-requests',
    reason: 'Error, too many requests. Please slow down. You must wait 4 seconds before trying again.',
    details: { timeToReset: 3500 },
  });
  expect(await a(method('2', 'other'))).toBeUndefined();
  vi.advanceTimersByTime(3501);
  expect(await a()).toBeUndefined();
});

it('counts connections together, unless the rule names the connection', async () => {
  const { limiter, a, b } = await start();
  const shared = limiter.addRule({ name: 'vote' }, 1);
  expect([await a(), (await b()).error]).toEqual([undefined, 'too-many-requests']);
  expect([limiter.removeRule(shared), limiter.removeRule(shared)]).toEqual([true, false]);
  limiter.addRule({ name: 'vote', connectionId: async () => true }, 1);
  expect([await a(), await b(), (await b()).error]).toEqual([undefined, undefined, 'too-many-requests']);
});

it('limits subscriptions, with the message and the callback of the rule', async () => {
  const { limiter, a } = await start();
  const verdicts = [];
  const id = limiter.addRule({ type: 'subscription' }, 1, 1000, ({ allowed }) => verdicts.push(allowed));
  limiter.setErrorMessageOnRule(id, ({ timeToReset }) => `Wait ${timeToReset}`);
  await a(sub('1', 'votes'));
  expect([(await a(sub('2', 'votes'))).reason, verdicts]).toEqual(['Wait 1000', [true, false]]);
});
