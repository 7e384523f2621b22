import { expect, it, vi } from 'vitest';
import { currentMethod } from './current-method.ts';
import { Meteor } from './index.ts';

it('joins a path to the root URL', () => {
  const url = (path, options) => Meteor.absoluteUrl(path, { rootUrl: 'example.com/app', ...options });
  expect([url(), url('/a'), url('a', { secure: true })]).toEqual([
    'http://example.com/app/',
    'http://example.com/app/a',
    'https://example.com/app/a',
  ]);
  expect(url('', { rootUrl: 'http://localhost:3000', secure: true, replaceLocalhost: true })).toBe(
    'http://127.0.0.1:3000/',
  );
});

it('gives an error a message from its code and reason', () => {
  expect([new Meteor.Error(404).message, String(new Meteor.Error('no', 'Not yours'))]).toEqual([
    '[404]',
    'Error: Not yours [no]',
  ]);
});

it('binds a function to the environment, and hands what it throws to onException', () => {
  const variable = new Meteor.EnvironmentVariable();
  const onException = vi.fn();
  const fail = () => {
    throw variable.get();
  };
  variable.withValue('inside', () => Meteor.bindEnvironment(fail, onException))();
  expect([onException.mock.calls, variable.get()]).toEqual([[['inside']], undefined]);
});

it('keeps the environment in a timer, but not the method call', async () => {
  const variable = new Meteor.EnvironmentVariable();
  const later = () =>
    new Promise((resolve) => Meteor.defer(() => resolve([variable.get(), currentMethod.get()])));
  expect(await variable.withValue(1, () => currentMethod.withValue({}, later))).toEqual([1, undefined]);
});

it('refuses a timer in a stub', () => {
  const start = () => currentMethod.withValue({ isSimulation: true }, () => Meteor.setTimeout(() => {}));
  expect(start).toThrow("Can't set timers inside simulations");
});

it('turns a function with a callback into one with a promise', async () => {
  const half = Meteor.promisify((n, done) => (n % 2 ? done('odd') : done(null, n / 2)));
  expect(await Promise.allSettled([half(4), half(3)])).toMatchObject([{ value: 2 }, { reason: 'odd' }]);
});
