import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_ATTEMPTS } from '../storage/drafts.ts';
import { ProgressStore } from '../storage/progress-store.svelte.ts';
import { memoryStorage } from '../storage/testing/memory-storage.ts';
import { StepWork } from './step-work.ts';

const project = (main, other = 'other') => new Map(Object.entries({ 'main.js': main, 'other.js': other }));
const attemptsOf = (work) => work.record.attempts.map(({ reason, files }) => [reason, files[0][1]]);

function openTab(storage, { hash = 'first', start = project('start') } = {}) {
  const work = new StepWork({ track: 't', slug: 's', hash }, { start }, new ProgressStore(() => storage));
  work.read();
  return work;
}

test('any files come back as they were saved', () => {
  const path = fc.constantFrom('a.js', 'client/b.html', '__proto__', 'constructor', 'public/c.png');
  const files = fc
    .array(fc.tuple(path, fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array())))
    .map((list) => new Map(list));
  fc.assert(
    fc.property(files, files, (start, edited) => {
      const storage = memoryStorage();
      openTab(storage, { start }).save(edited);
      expect(openTab(storage, { start }).read()).toEqual(edited);
    }),
    { seed: 1 },
  );
});

test('editing back to the start leaves no draft', () => {
  const work = openTab(memoryStorage());
  work.save(project('edited'));
  work.save(project('start'));
  expect(work.record).toMatchObject({ draft: null, attempts: [] });
});

test('the solution and a reset each keep what they replace', () => {
  const work = openTab(memoryStorage());
  work.save(project('mine'));
  work.replace(project('solved'), 'solution');
  work.replace(project('start'), 'reset');
  expect(work.read()).toEqual(project('start'));
  expect(attemptsOf(work)).toEqual([
    ['reset', 'solved'],
    ['solution', 'mine'],
  ]);
});

test('only the latest attempts are kept', () => {
  const work = openTab(memoryStorage());
  for (let count = 0; count <= MAX_ATTEMPTS + 2; count++) work.replace(project(`try ${count}`), 'restore');
  expect(attemptsOf(work)).toHaveLength(MAX_ATTEMPTS);
  expect(attemptsOf(work)[0]).toEqual(['restore', `try ${MAX_ATTEMPTS + 1}`]);
});

test('a tab that missed another’s edit keeps it, and its progress', () => {
  const storage = memoryStorage();
  const [one, other] = [openTab(storage), openTab(storage)];
  one.save(project('from one'));
  one.update(() => ({ done: true }));
  expect(other.behind).toBe(true);
  other.save(project('from the other'));
  expect(one.read()).toEqual(project('from the other'));
  expect(attemptsOf(one)).toEqual([['conflict', 'from one']]);
  expect(one.record.done).toBe(true);
});

test('a draft outlives a change to its lesson, and is marked until the learner accepts that', () => {
  const storage = memoryStorage();
  openTab(storage).save(project('mine'));
  const work = openTab(storage, { hash: 'second', start: project('new start', 'new other') });
  expect(work.read()).toEqual(project('mine', 'new other'));
  work.save(project('mine, edited', 'new other'));
  expect(work.outdated).toBe(true);
  work.acceptChange();
  work.save(project('mine, edited again', 'new other'));
  expect(work.outdated).toBe(false);
});
