import { expect, test } from 'vitest';
import { progressCsv } from './csv.ts';
import { report } from './testing/visitor.ts';

const learner = (name, fields = {}) => ({ ...report(), name, since: 0, leftAt: null, hand: null, ...fields });
const csv = (...learners) => progressCsv(learners, ['intro/one', 'intro/two'], 450_000, 300_000);

test('there is a row for each learner and a column for each step', () => {
  const zoe = learner('Zoë', { step: 'intro/two', met: 1, hints: 2, done: ['intro/one', 'gone/step'] });
  expect(csv(zoe, learner('Ada', { step: null, total: 0, leftAt: 0 })).split('\r\n')).toEqual([
    '\ufeff"Name","State","Step","Goals met","Goals","Hints shown","Minutes without progress","Steps done","intro/one","intro/two"',
    '"Ada","Away",,0,0,0,0,0,0,0',
    '"Zoë","Stuck","intro/two",1,2,2,7,1,1,0',
    '',
  ]);
});

test.each([
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['＝1+1', `"'＝1+1"`],
  ['007', `"'007"`],
  ['a;=1+1', `"a;'=1+1"`],
  ['a","=1+1', `"a"",""=1+1"`],
  ['Anne-Marie, Jr.', `"Anne-Marie, Jr."`],
  ['李雷', `"李雷"`],
])('the name %s stays text', (name, cell) => {
  expect(csv(learner(name)).split('\r\n')[1].split(',"Stuck"')[0]).toBe(cell);
});
