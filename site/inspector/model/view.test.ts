import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_FILTER } from '../commands.ts';
import { added, call, changed, traffic } from '../testing/traffic.ts';
import { FrameView, matcher } from './view.ts';

test.each([
  [{}, 'added method result changed'],
  [{ heartbeats: true }, 'ping added method result changed'],
  [{ kind: 'ping' }, 'ping'],
  [{ kind: 'method, result' }, 'method result'],
  [{ kind: 'errors' }, 'result'],
  [{ client: 'B' }, 'changed'],
  [{ direction: 'up' }, 'method'],
  [{ collection: 'sales', client: 'A' }, 'added method'],
  [{ text: 'us central' }, 'added method changed'],
  [{ text: '"$set":{' }, 'method'],
  [{ text: '.*' }, ''],
])('the filter %j lets through: %s', (filter, kinds) => {
  const { recording, connect } = traffic();
  const a = connect('A');
  a.down({ msg: 'ping' });
  a.down(added('c', { region: 'US Central' }));
  a.up(call('1', '/sales/update', 'c', { $set: { total: 2 } }));
  a.down({ msg: 'result', id: '1', error: { error: 403 } });
  connect('B').down(changed('c', { total: 3 }));
  const passed = [...recording.store].filter(matcher({ ...NO_FILTER, ...filter }));
  expect(passed.map(({ kind }) => kind).join(' ')).toBe(kinds);
});

test.each([
  ['frames', { frames: 3, characters: 1000, bookmarks: 2 }],
  ['characters', { frames: 1000, characters: 3, bookmarks: 2 }],
])('past its limit of %s the log drops the oldest, counts them, and keeps bookmarks', (_, limits) => {
  const { recording, connect } = traffic(limits);
  const a = connect();
  for (const text of 'abcdefgh') a.up(text).bookmarked = 'abd'.includes(text);
  const texts = () => [...recording.store].map(({ text }) => text).join('');
  expect([texts(), recording.store.dropped]).toEqual(['bdfgh', 3]);
  recording.clear();
  expect([texts(), recording.store.dropped]).toEqual(['bd', 0]);
});

test('a view kept up to date equals a fresh one', () => {
  const steps = fc.array(fc.constantFrom('up', 'down', 'bookmark', 'advance'), {
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (steps) => {
      const { recording, connect } = traffic({ frames: 5, characters: 1000, bookmarks: 2 });
      const a = connect();
      const matches = matcher({ ...NO_FILTER, direction: 'up' });
      const view = new FrameView(recording.store, matches);
      for (const step of steps) {
        if (step === 'advance') view.advance();
        else if (step === 'bookmark') a.up('text').bookmarked = true;
        else a[step]('text');
      }
      view.advance();
      const seqs = (entries) => entries.map(({ seq }) => seq);
      expect(seqs(view.rows)).toEqual(seqs([...recording.store].filter(matches)));
    }),
    { seed: 6 },
  );
});

test('a view stops at a pause, and yields when its time is up', () => {
  const { recording, connect } = traffic();
  const a = connect();
  for (let index = 0; index < 1000; index++) a.up('text');
  const view = new FrameView(recording.store, () => true);
  expect([view.advance(10), view.rows.length]).toEqual([true, 10]);
  expect(view.advance(Infinity, -1)).toBe(false);
  expect([view.advance(Infinity, Infinity), view.rows.length]).toEqual([true, 1000]);
});
