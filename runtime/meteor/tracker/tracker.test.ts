import { afterEach, beforeEach, expect, test } from 'vitest';
import { ReactiveVar } from '../reactive-var/index.ts';
import { setErrorReporter } from './flush.ts';
import { Tracker } from './index.ts';

let reported;
beforeEach(() => {
  reported = [];
  setErrorReporter((error) => reported.push(error.message));
});
afterEach(() => Tracker.flush());

test('several changes before a flush give one rerun, with the last value', () => {
  const count = new ReactiveVar(0);
  const seen = [];
  Tracker.autorun(() => seen.push(count.get()));
  count.set(1);
  count.set(2);
  expect(seen).toEqual([0]);
  Tracker.flush();
  expect(seen).toEqual([0, 2]);
});

test('a flush comes by itself, after the current task', async () => {
  const count = new ReactiveVar(0);
  const seen = [];
  Tracker.autorun(() => seen.push(count.get()));
  count.set(1);
  await Promise.resolve();
  expect(seen).toEqual([0]);
  await new Promise((resolve) => Tracker.afterFlush(resolve));
  expect(seen).toEqual([0, 1]);
});

test('a computation depends only on what its last run read', () => {
  const [useFirst, first] = [new ReactiveVar(true), new ReactiveVar('a')];
  Tracker.autorun(() => useFirst.get() && first.get());
  useFirst.set(false);
  Tracker.flush();
  expect(first.dep.hasDependents()).toBe(false);
});

test('an inner autorun ends when the outer one reruns', () => {
  const outer = new ReactiveVar(0);
  const inner = [];
  Tracker.autorun(() => {
    outer.get();
    inner.push(Tracker.autorun(() => {}));
  });
  outer.set(1);
  Tracker.flush();
  expect(inner.map(({ stopped }) => stopped)).toEqual([true, false]);
});

test('an error in a rerun is reported, and the others still rerun', () => {
  const count = new ReactiveVar(0);
  const seen = [];
  Tracker.autorun(() => {
    if (count.get() === 1) throw new Error('one');
  });
  Tracker.autorun(() => seen.push(count.get()));
  count.set(1);
  Tracker.flush();
  expect([reported, seen, Tracker.active]).toEqual([['one'], [0, 1], false]);
});

test('an autorun that keeps invalidating itself is stopped', () => {
  const count = new ReactiveVar(0);
  const computation = Tracker.autorun(() => count.set(count.get() + 1));
  Tracker.flush();
  expect(computation.stopped).toBe(true);
  expect(reported).toEqual([expect.stringContaining('keeps changing the data that it reads')]);
});

test('after an await, only withComputation registers a dependency', async () => {
  const [lost, kept] = [new ReactiveVar(0), new ReactiveVar(0)];
  const result = await Tracker.autorun(async (computation) => {
    await null;
    lost.get();
    return Tracker.withComputation(computation, () => kept.get());
  });
  expect([result, lost.dep.hasDependents(), kept.dep.hasDependents()]).toEqual([0, false, true]);
});

test('a ReactiveVar takes the same object for a change, and the same primitive for none', () => {
  const list = [];
  const [object, number] = [new ReactiveVar(list), new ReactiveVar(1)];
  const computations = [object, number].map((source) => Tracker.autorun(() => source.get()));
  object.set(list);
  number.set(1);
  expect(computations.map(({ invalidated }) => invalidated)).toEqual([true, false]);
});

test('dependents rerun oldest first, whichever ran last', () => {
  const [shared, own, log] = [new ReactiveVar(0), new ReactiveVar(0), []];
  Tracker.autorun(() => (shared.get(), own.get(), log.push('old')));
  Tracker.autorun(() => (shared.get(), log.push('young')));
  own.set(1);
  Tracker.flush();
  shared.set(1);
  Tracker.flush();
  expect(log.slice(-2)).toEqual(['old', 'young']);
});
