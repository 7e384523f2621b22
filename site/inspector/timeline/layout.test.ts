import { expect, test } from 'vitest';
import { added, call, traffic } from '../testing/traffic.ts';
import { layOut } from './layout.ts';

const draw = ({ store, stubs }, now = 0) =>
  layOut({
    frames: [...store],
    stubs: stubs.spans,
    closed: [],
    clients: ['A', 'B'],
    now,
    due: () => now,
    width: 900,
    height: 200,
  });

function flight(milliseconds) {
  const { recording, connect, wait } = traffic();
  const frame = connect().post('up', call('1', 'raise'));
  wait(milliseconds);
  frame.arrive();
  return draw(recording).arrows[0];
}

test('the server lies between the first two clients', () => {
  expect(draw(traffic().recording).lanes.map(({ name }) => name)).toEqual(['Client A', 'Server', 'Client B']);
});

test('latency shows as slope', () => {
  const [none, some, twice] = [0, 400, 800].map(flight).map(({ x1, x2 }) => x2 - x1);
  expect(none).toBe(0);
  expect(some).toBeGreaterThan(40);
  expect(twice).toBe(2 * some);
});

test('a burst of documents is one arrow', () => {
  const { recording, connect } = traffic();
  const a = connect();
  for (const id of 'abc') a.down(added(id));
  a.down({ msg: 'ready', subs: [] });
  expect(draw(recording).arrows.map(({ label }) => label)).toEqual(['added ×3', 'ready']);
});

test('a stub’s bar runs from its call to the frame that settles it', () => {
  const { recording, connect, wait } = traffic();
  const a = connect();
  const about = { collection: 'sales', id: 'c' };
  a.notice({ kind: 'stub-wrote', methodId: '1', writes: [{ ...about, before: null, after: {} }] });
  for (const [direction, message] of [
    ['up', call('1', 'add')],
    ['down', { msg: 'updated', methods: ['1'] }],
  ]) {
    const frame = a.post(direction, message);
    wait(500);
    frame.arrive();
  }
  a.notice({ kind: 'stub-settled', methodId: '1', ...about, outcome: 'confirmed' });
  const { bars, arrows } = draw(recording);
  expect(bars[0].x1).toBeLessThanOrEqual(arrows[0].x1);
  expect(bars[0].x2).toBeGreaterThanOrEqual(arrows[1].x2);
});
