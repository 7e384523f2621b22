import { describe, expect, test } from 'vitest';
import { added, call, changed, sub, traffic } from '../testing/traffic.ts';
import { MAX_EXCHANGES } from './exchanges.ts';
import { MAX_FRAME } from './recording.ts';
import { familyOf, relatives } from './relatives.ts';

const kin = ({ store }, entry) =>
  relatives(store, familyOf(entry), 30).frames.map(({ link, kind }) => `${link.client} ${kind}`);

function subscribed(client) {
  const first = client.up(sub('s', 'sales'));
  client.down(added('c', { region: 'US Central' }));
  client.down({ msg: 'ready', subs: ['s'] });
  return first;
}

describe('relatives', () => {
  test('a call has its data on every client, its result and its updated', () => {
    const { recording, connect } = traffic();
    const [a, b] = [connect('A'), connect('B')];
    subscribed(a);
    subscribed(b);
    const method = a.up(call('1', 'raise'));
    a.down(changed('c', { total: 2 }));
    const heard = b.down(changed('c', { total: 2 }));
    a.down({ msg: 'result', id: '1' });
    a.down({ msg: 'updated', methods: ['1'] });
    expect(kin(recording, method)).toEqual(['A method', 'A changed', 'B changed', 'A result', 'A updated']);
    expect(kin(recording, heard)).toEqual(kin(recording, method));
  });

  test('a subscription has its documents, its ready and later changes, and none of another’s', () => {
    const { recording, connect } = traffic();
    const a = connect();
    const sales = subscribed(a);
    a.up(sub('t', 'staff'));
    a.down(added('demo', {}, 'staff'));
    a.down({ msg: 'ready', subs: ['t'] });
    a.down(changed('c', { total: 2 }));
    expect(kin(recording, sales)).toEqual(['A sub', 'A added', 'A ready', 'A changed']);
  });

  test('two connections may use the same id', () => {
    const { recording, connect } = traffic();
    const [a, b] = [connect('A'), connect('B')];
    const method = a.up(call('1', 'raise'));
    b.up(call('1', 'raise'));
    b.down({ msg: 'result', id: '1' });
    expect(kin(recording, method)).toEqual(['A method']);
  });

  test('a call that has not reached the server causes nothing', () => {
    const { recording, connect } = traffic();
    const a = connect();
    const { entry } = a.post('up', call('1', 'raise'));
    a.down(added('c'));
    expect(kin(recording, entry)).toEqual(['A method']);
  });

  test('the server’s merge box places a document that the frames could not', () => {
    const { recording, connect } = traffic();
    const a = connect();
    const sales = a.up(sub('s', 'sales'));
    a.down({ msg: 'ready', subs: ['s'] });
    a.down(added('late'));
    recording.claim(a.link, [{ id: 's', documents: [{ collection: 'sales', id: 'late' }] }]);
    expect(kin(recording, sales)).toEqual(['A sub', 'A ready', 'A added']);
  });
});

describe('calls and subscriptions', () => {
  test.each([
    ['result', 'updated'],
    ['updated', 'result'],
  ])('a call is done once %s and %s have both arrived', (first, second) => {
    const { connect, wait } = traffic();
    const a = connect();
    const [exchange] = a.up(call('1', 'raise', 'c')).exchanges;
    a.down({ msg: first, id: '1', methods: ['1'] });
    const last = a.post('down', { msg: second, id: '1', methods: ['1'] });
    wait(500);
    expect(exchange.state).not.toBe('done');
    last.arrive();
    expect(exchange).toMatchObject({ state: 'done', name: 'raise', params: '"c"' });
  });

  test('a subscription counts its documents and bytes, and times its ready', () => {
    const { recording, connect } = traffic();
    const a = connect();
    const [exchange] = subscribed(a).exchanges;
    a.down(added('é'));
    a.down({ msg: 'removed', collection: 'sales', id: 'c' });
    const bytes = [...recording.store].reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
    expect(exchange).toMatchObject({ state: 'ready', documents: 1, bytes, startedAt: 1, answeredAt: 3 });
  });

  test('a closed connection stops its subscriptions and cuts off its calls', () => {
    const a = traffic().connect();
    const exchanges = [subscribed(a), a.up(call('1', 'raise'))].map(({ exchanges }) => exchanges[0]);
    a.close();
    expect(exchanges.map(({ state }) => state)).toEqual(['stopped', 'cut off']);
  });

  test('a flood of calls keeps the list bounded, and does not push out a running subscription', () => {
    const { recording, connect } = traffic();
    const a = connect();
    const [exchange] = subscribed(a).exchanges;
    for (let id = 0; id < 3 * MAX_EXCHANGES; id++) {
      a.up(call(`${id}`, 'raise'));
      a.down({ msg: 'result', id: `${id}` });
      a.down({ msg: 'updated', methods: [`${id}`] });
    }
    a.down({ msg: 'nosub', id: 's' });
    expect(exchange.state).toBe('stopped');
    expect(recording.exchanges.calls.length).toBeLessThanOrEqual(MAX_EXCHANGES);
  });
});

describe('stubs', () => {
  const about = { collection: 'sales', id: 'c' };
  const before = { region: 'US Central', total: 1 };
  const wrote = {
    kind: 'stub-wrote',
    methodId: '1',
    writes: [{ ...about, before, after: { ...before, total: 2 } }],
  };

  test('a write lasts from when it shows until it is settled', () => {
    const { recording, connect, wait } = traffic();
    const a = connect();
    a.notice(wrote);
    wait(800);
    a.notice({ kind: 'stub-settled', methodId: '1', ...about, outcome: 'rolled-back' });
    expect(recording.stubs.spans).toMatchObject([
      { text: 'sets total of US Central to 2', from: 0, to: 800, outcome: 'rolled-back' },
    ]);
  });

  test('a reload ends a write that was never settled', () => {
    const { recording, connect } = traffic();
    connect().notice(wrote);
    recording.stubs.reloaded('A', [], 50);
    expect(recording.stubs.spans).toMatchObject([{ to: 50, outcome: 'abandoned' }]);
  });
});

test('a frame past the limit keeps its beginning, its kind and its true size', () => {
  const text = JSON.stringify(added('c', { text: 'x'.repeat(MAX_FRAME) }));
  const entry = traffic().connect().down(text);
  expect(entry).toMatchObject({ cut: true, kind: 'added', failed: false, bytes: text.length });
  expect(entry.text).toBe(text.slice(0, 20_000));
});
