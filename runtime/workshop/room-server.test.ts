import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { LIMITS } from './protocol.ts';
import { CALL_RATE, JOIN_RATE, roomServer } from './room-server.ts';
import { code, openRoom, report, stopTime, tokenOf, visit } from './testing/visitor.ts';

const refusalOf = async (answer) => (await answer).error?.error;
const snippet = (text) => ({ kind: 'snippet', title: '', text });
const contents = (room) =>
  structuredClone([room.learners, room.code, room.messages, room.settings].map(({ rows }) => rows));

describe('rights', () => {
  test('every method and publication but three is refused to whoever lacks its role', async () => {
    const { room, url, learner } = await openRoom();
    const [ada, ben, stranger] = [await learner('Ada'), await learner('Ben'), await visit(url)];
    await ben.call('learner.hand', true);
    const before = contents(room);
    const server = roomServer(room);
    const offers = [
      ...Object.keys(server.method_handlers).map((name) => ['call', name]),
      ...Object.keys(server.publish_handlers).map((name) => ['sub', name]),
    ].filter(([, name]) => !['room.join', 'learner.enter', 'teacher.enter'].includes(name));

    expect(offers).toHaveLength(12);
    for (const [how, name] of offers) {
      const forTeacher = name.startsWith('teacher.');
      expect(await refusalOf(stranger[how](name, ben.id))).toBe(forTeacher ? 'not-teacher' : 'not-in-room');
      if (forTeacher) expect(await refusalOf(ada[how](name, ben.id))).toBe('not-teacher');
    }
    expect(contents(room)).toEqual(before);
    expect((await stranger.heard()).filter(({ collection }) => collection)).toEqual([]);
  });

  test('only the key itself makes a teacher', async () => {
    const { room, url } = await openRoom();
    const visitor = await visit(url);
    for (const key of [
      '',
      'teacher',
      room.key.slice(1),
      `${room.key} `,
      [room.key],
      { $ne: null },
      null,
      true,
    ]) {
      expect(await refusalOf(visitor.call('teacher.enter', key))).toBe('not-teacher');
    }
    expect((await visitor.call('teacher.enter', room.key)).result.id).toBe('teacher');
  });

  test('a learner hears nothing of another: no name, code, hand or message', async () => {
    const { room, learner, teacher } = await openRoom();
    const [ada, ben, desk] = [await learner('Ada'), await learner('Ben'), await teacher()];
    await ada.sub('learner.seat', ben.id);
    await ben.call('learner.report', report({ error: 'private error' }));
    await ben.call('learner.code', code('private code'));
    await ben.call('learner.hand', true);
    await desk.call('teacher.send', snippet('private hint'), ben.id);
    await desk.call('teacher.send', snippet('for all'), null);
    await desk.sub('teacher.code', ben.id);

    const heard = JSON.stringify(await ada.heard());
    expect(heard).toContain('for all');
    for (const secret of ['Ben', ben.id, 'private', room.key]) expect(heard).not.toContain(secret);
    expect(JSON.stringify(await ben.heard())).toContain('private hint');
    expect(JSON.stringify(await desk.heard())).toContain('private code');
    expect(JSON.stringify(await desk.heard())).not.toContain(tokenOf('Ben'));
  });

  test('a learner cannot write to another, become another, or set the fields that the room keeps', async () => {
    const { room, url, learner } = await openRoom();
    const [ada, ben] = [await learner('Ada'), await learner('Ben')];
    const [adaBefore, benBefore] = [room.learner(ada.id), room.learner(ben.id)];

    await ada.call(
      'learner.report',
      report({ id: ben.id, _id: ben.id, name: 'Ben', hand: 1, since: 0 }),
      ben.id,
    );
    expect(room.learner(ada.id)).toMatchObject({ name: 'Ada', hand: null, joinedAt: adaBefore.joinedAt });
    expect(await refusalOf(ada.call('learner.enter', tokenOf('Ben')))).toBe('signed-in');
    expect(await refusalOf(ada.call('/learners/update', ben.id, { $set: { name: 'x' } }))).toBe(404);
    expect(await refusalOf((await visit(url)).call('learner.enter', ben.id))).toBe('not-in-room');
    await ada.call('learner.leave', ben.id);
    expect([...room.learners.rows]).toEqual([[ben.id, benBefore]]);
  });

  test('a removed learner is told, and then can neither hear nor write', async () => {
    const { room, learner, teacher } = await openRoom();
    const [ada, desk] = [await learner('Ada'), await teacher()];
    await ada.call('learner.code', code('mine'));
    await desk.call('teacher.remove', [ada.id]);
    await desk.call('teacher.send', snippet('after'), null);

    expect(await refusalOf(ada.call('learner.report', report()))).toBe('not-in-room');
    expect(ada.frames.find(({ msg }) => msg === 'nosub').error.error).toBe('not-in-room');
    expect(JSON.stringify(ada.frames)).not.toContain('after');
    expect([room.learners.rows.size, room.code.rows.size]).toEqual([0, 0]);
  });
});

describe('limits', () => {
  test.each([
    ['learner.code', code('x'.repeat(LIMITS.code)), 'at most 100000 characters'],
    ['learner.code', { ...code(''), deleted: Array(LIMITS.files + 1).fill('a') }, 'at most 200 files'],
    ['learner.code', { ...code(''), files: [['../up.js', '']] }, 'not inside the project'],
    ['learner.report', report({ error: 'x'.repeat(LIMITS.error + 1) }), 'at most 300 characters'],
    ['learner.report', report({ met: 3 }), 'More goals are met'],
    ['learner.report', report({ step: '__proto__' }), 'no such step'],
  ])('%s refuses what is past a limit, and says which (%#)', async (method, param, reason) => {
    const { room, learner } = await openRoom();
    const ada = await learner('Ada');
    const before = contents(room);
    expect((await ada.call(method, param)).error.reason).toContain(reason);
    expect(contents(room)).toEqual(before);
  });

  test('any parameters at all get an answer that is no internal error', async () => {
    const { room, learner, teacher } = await openRoom();
    const [ada, desk] = [await learner('Ada'), await teacher()];
    const pass = stopTime();
    const names = Object.keys(roomServer(room).method_handlers).filter((name) => name !== 'learner.leave');
    const calls = fc.tuple(
      fc.constantFrom(...names),
      fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 2 }),
    );
    for (const [name, params] of fc.sample(calls, { seed: 8, numRuns: 200 })) {
      pass(1000);
      expect(await refusalOf((name.startsWith('teacher.') ? desk : ada).call(name, ...params))).not.toBe(500);
    }
  });

  test('a connection has at most eight subscriptions', async () => {
    const ada = await (await openRoom()).learner('Ada');
    for (let open = 1; open < LIMITS.subscriptions; open++) await ada.sub('learner.seat');
    const { subs } = ada.frames.findLast(({ msg }) => msg === 'ready');
    expect(await refusalOf(ada.sub('learner.seat'))).toBe('too-many-requests');
    ada.send({ msg: 'unsub', id: subs[0] });
    expect((await ada.sub('learner.seat')).msg).toBe('ready');
  });
});

describe('rates', () => {
  test('a learner’s calls are limited over all their connections, and nobody else’s are', async () => {
    const { learner } = await openRoom();
    const pass = stopTime();
    const [ada, adaAgain, ben] = [await learner('Ada'), await learner('Ada'), await learner('Ben')];
    pass(60_000);
    for (let call = 0; call < CALL_RATE.burst; call++) {
      expect(await refusalOf(ada.call('learner.hand', true))).toBeUndefined();
    }
    expect(await refusalOf(adaAgain.call('learner.hand', true))).toBe('too-many-requests');
    expect(await refusalOf(ben.call('learner.hand', true))).toBeUndefined();
    pass(1000 / CALL_RATE.perSecond);
    expect(await refusalOf(ada.call('learner.hand', true))).toBeUndefined();
  });

  test('one address cannot fill the room', async () => {
    const { room } = await openRoom();
    stopTime();
    const server = roomServer(room);
    async function join(name, clientAddress) {
      const socket = { send: vi.fn(), close() {} };
      server.accept(socket, { clientAddress, httpHeaders: {} });
      socket.onmessage('{"msg":"connect","version":"1","support":["1"]}');
      socket.onmessage(
        JSON.stringify({ msg: 'method', id: '1', method: 'room.join', params: [tokenOf(name), name] }),
      );
      await new Promise(setImmediate);
      return JSON.parse(socket.send.mock.calls[1][0]).error?.error;
    }
    for (let n = 0; n < JOIN_RATE.burst; n++) expect(await join(`Bot ${n}`, '192.0.2.1')).toBeUndefined();
    expect(await join('One more', '192.0.2.1')).toBe('too-many-requests');
    expect(await join('Ada', '192.0.2.2')).toBeUndefined();
    server.close();
  });
});
