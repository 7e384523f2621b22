/** How a learner is getting on, in one word. */
import type { Learner } from './protocol.ts';

/** In the order in which they need the teacher. */
export const STANDINGS = ['hand', 'stuck', 'working', 'done', 'away'] as const;

export type Standing = (typeof STANDINGS)[number];

export const STANDING_NAMES: Record<Standing, string> = {
  hand: 'Hand up',
  stuck: 'Stuck',
  working: 'Working',
  done: 'Step done',
  away: 'Away',
};

/** How long they have been on their step without meeting a new goal. Time away does not count. */
export const waited = ({ since, leftAt }: Learner, now: number): number =>
  Math.max(0, (leftAt ?? now) - since);

/** Nobody is stuck on a step that is only read, or on one that they have finished. */
export function standing(learner: Learner, now: number, stuckAfter: number): Standing {
  const { step, total, done, hand, leftAt } = learner;
  if (leftAt !== null) return 'away';
  if (hand !== null) return 'hand';
  if (step !== null && done.includes(step)) return 'done';
  return total > 0 && waited(learner, now) >= stuckAfter ? 'stuck' : 'working';
}
