import { expect, test } from 'vitest';
import { added, call, sub, traffic } from '../testing/traffic.ts';
import { READY_WITHIN } from './warnings.ts';

const listed = ({ warnings }) =>
  warnings.list().map(({ kind, subject, detail }) => `${kind} ${subject} ${detail}`.trim());

test.each([
  ['sub', { error: 404, reason: "Subscription 'x' not found" }, ['no-publication x']],
  ['method', { error: 404, reason: "Method 'x' not found" }, ['no-method x']],
  ['method', { error: 500, reason: 'Internal server error' }, ['method-crashed x']],
  ['method', { error: 404, reason: 'No such list' }, []],
  ['sub', { error: 403, reason: 'Access denied' }, []],
])('a %s refused with %j warns of %j', (type, error, expected) => {
  const { recording, connect } = traffic();
  const a = connect();
  a.up(type === 'sub' ? sub('1', 'x') : call('1', 'x'));
  a.down({ msg: type === 'sub' ? 'nosub' : 'result', id: '1', error });
  expect(listed(recording)).toEqual(expected);
});

test('a subscription is late only by the time that the server has had it, and until it is ready', () => {
  const { recording, connect, wait } = traffic();
  const a = connect();
  const held = a.post('up', sub('s', 'sales'));
  recording.warnings.tick(wait(10 * READY_WITHIN));
  held.arrive();
  recording.warnings.tick(wait(READY_WITHIN - 1));
  expect(listed(recording)).toEqual([]);
  recording.warnings.tick(wait(1));
  expect(listed(recording)).toEqual(['never-ready sales']);
  a.post('down', { msg: 'ready', subs: ['s'] });
  expect(listed(recording)).toEqual([]);
});

test.each([
  [{ services: { password: { bcrypt: 'x' } } }, 'services.password.bcrypt'],
  [
    { services: { resume: { loginTokens: [{ hashedToken: 'x' }] } } },
    'services.resume.loginTokens.hashedToken',
  ],
  [{ pw: '$2b$10$abc' }, 'pw'],
  [{ apiKey: 'x' }, 'apiKey'],
  [{ note: 'reset your password', tokens: 3, secretary: 'x', password: '' }, null],
])('publishing %j gives away %s', (fields, path) => {
  const { recording, connect } = traffic();
  connect().down(added('u', fields, 'users'));
  expect(listed(recording)).toEqual(path ? [`secret users ${path}`] : []);
});

test('the token in a client’s own login result is no leak', () => {
  const { recording, connect } = traffic();
  const a = connect();
  a.up(call('1', 'login'));
  a.down({ msg: 'result', id: '1', result: { id: 'u', token: 'x' } });
  expect(listed(recording)).toEqual([]);
});

test('a write that insecure let through points at its frame, until that client starts afresh', () => {
  const { recording, connect } = traffic();
  const a = connect('A');
  a.down({ msg: 'connected', session: 'one' });
  const { seq } = a.up(call('1', '/sales/insertAsync', {}));
  const notice = { kind: 'insecure-write', session: 'one', collection: 'sales', operation: 'insert' };
  recording.write({ type: 'server', notice, at: 5 });
  connect('B').down({ msg: 'connected', session: 'two' });
  expect(recording.warnings.list()).toMatchObject([{ kind: 'insecure-write', subject: 'sales', seq }]);
  connect('A').down({ msg: 'connected', session: 'three' });
  expect(listed(recording)).toEqual([]);
});
