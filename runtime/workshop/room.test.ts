import { describe, expect, test } from 'vitest';
import { name, read } from './input.ts';
import { LIMITS, THE_ROOM } from './protocol.ts';
import { newRoom, Room } from './room.ts';
import { standing, waited } from './standing.ts';
import { report, STEPS, stopTime, tokenOf } from './testing/visitor.ts';

const MINUTE = 60_000;

function withAda() {
  const pass = stopTime();
  const room = new Room(newRoom(), STEPS);
  room.join(tokenOf('Ada'), 'Ada');
  const id = room.arrive(tokenOf('Ada'));
  room.report(id, report());
  const look = () => [
    standing(room.learner(id), Date.now(), 5 * MINUTE),
    waited(room.learner(id), Date.now()) / MINUTE,
  ];
  return { room, id, look, pass: (minutes) => pass(minutes * MINUTE) };
}

describe('names', () => {
  test.each([
    ['  Ada \t Byron\n', 'Ada Byron'],
    ['\u001b[2JAda\u0007', '[2JAda'],
    ['Ada\u202egnp.exe', 'Adagnp.exe'],
    ['Zoe\u0308', 'Zoë'],
    ['李雷', '李雷'],
    ['👩‍💻', '👩‍💻'],
    ['<b>Ada</b>', '<b>Ada</b>'],
  ])('%j is kept as %j', (given, kept) => expect(read(name, given)).toBe(kept));

  test.each(['', '   ', '\u200b\u200d', '\u3164', '\u2800'])('%j is no name', (given) =>
    expect(() => read(name, given)).toThrow('Type a name.'),
  );

  test('a name has at most 40 characters', () => {
    expect(read(name, 'a'.repeat(40))).toHaveLength(40);
    expect(() => read(name, 'a'.repeat(41))).toThrow('at most 40 characters');
  });

  test.each(['ada', 'Ａｄａ', 'A\u200dda'])('%j is taken by Ada', (like) =>
    expect(() => withAda().room.join(tokenOf('other'), like)).toThrow('name-taken'),
  );
});

describe('seats', () => {
  test('a closed or a full room takes nobody new, and still lets its own back in', () => {
    const { room, id } = withAda();
    room.settings.change(THE_ROOM, { closed: true });
    expect(() => room.join(tokenOf('Ben'), 'Ben')).toThrow('room-closed');
    room.join(tokenOf('Ada'), 'Ada');
    room.settings.change(THE_ROOM, { closed: false });
    for (let seat = 1; seat < LIMITS.learners; seat++) room.join(tokenOf(`L${seat}`), `L${seat}`);
    expect(() => room.join(tokenOf('Ben'), 'Ben')).toThrow('room-full');
    expect(room.arrive(tokenOf('Ada'))).toBe(id);
  });

  test('a learner is away only when their last tab has gone', () => {
    const { room, id, look } = withAda();
    room.arrive(tokenOf('Ada'));
    room.depart(id);
    expect(look()[0]).toBe('working');
    room.depart(id);
    expect(look()[0]).toBe('away');
  });

  test('a hand raised twice keeps its place', () => {
    const { room, id, pass } = withAda();
    room.setHand(id, true);
    pass(1);
    room.setHand(id, true);
    expect(room.learner(id).hand).toBe(Date.now() - MINUTE);
  });
});

describe('being stuck', () => {
  test('only a new goal starts the clock again, not a goal lost and won back', () => {
    const { room, id, look, pass } = withAda();
    pass(5);
    expect(look()).toEqual(['stuck', 5]);
    room.report(id, report({ met: 1 }));
    expect(look()).toEqual(['working', 0]);
    pass(6);
    room.report(id, report({ met: 0, hints: 1, error: 'Oops' }));
    room.report(id, report({ met: 1 }));
    expect(look()).toEqual(['stuck', 6]);
  });

  test('time away, or looking back at another step, stops the clock without resetting it', () => {
    const { room, id, look, pass } = withAda();
    pass(3);
    room.depart(id);
    pass(60);
    room.arrive(tokenOf('Ada'));
    room.report(id, report({ step: 'intro/two' }));
    pass(1);
    expect(look()).toEqual(['working', 1]);
    room.report(id, report());
    pass(2);
    expect(look()).toEqual(['stuck', 5]);
  });

  test('nobody is stuck on a reading step or a finished one', () => {
    const { room, id, look, pass } = withAda();
    pass(30);
    room.report(id, report({ total: 0 }));
    expect(look()[0]).toBe('working');
    room.report(id, report({ done: ['intro/one', 'intro/one', 'another/course'] }));
    expect([look()[0], room.learner(id).done]).toEqual(['done', ['intro/one']]);
  });
});

describe('messages', () => {
  const steps = (room) => [...room.messages.rows.values()].map(({ step }) => step);

  test('an invitation replaces earlier ones to the same people', () => {
    const { room, id } = withAda();
    room.send({ kind: 'invitation', step: 'intro/one' }, null);
    room.send({ kind: 'invitation', step: 'intro/two' }, id);
    expect(steps(room)).toEqual(['intro/one', 'intro/two']);
    room.send({ kind: 'invitation', step: 'intro/three' }, null);
    expect(steps(room)).toEqual(['intro/three']);
  });

  test.each([
    [1, LIMITS.messages],
    [LIMITS.code, LIMITS.allMessages / LIMITS.code],
  ])('of snippets of %i characters, the last %i are kept', (length, kept) => {
    const { room } = withAda();
    for (let n = 0; n <= kept; n++)
      room.send({ kind: 'snippet', title: `${n}`, text: 'x'.repeat(length) }, null);
    expect([room.messages.rows.size, [...room.messages.rows.values()][0].title]).toEqual([kept, '1']);
  });
});
