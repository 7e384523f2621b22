/** The list of learners on the dashboard: who is in it, and in what order. */
import type { Learner } from '../../../runtime/workshop/protocol.ts';
import { STANDINGS, type Standing } from '../../../runtime/workshop/standing.ts';

export interface Entry {
  id: string;
  learner: Learner;
  standing: Standing;
}

export interface Filter {
  standing: Standing | null;
  step: string | null;
  name: string;
}

export const NO_FILTER: Filter = { standing: null, step: null, name: '' };

const names = new Intl.Collator(undefined, { numeric: true });
const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

export function matching(entries: Entry[], { standing, step, name }: Filter): Entry[] {
  const wanted = plain(name.trim());
  return entries.filter(
    (entry) =>
      (standing === null || entry.standing === standing) &&
      (step === null || entry.learner.step === step) &&
      (wanted === '' || plain(entry.learner.name).includes(wanted)),
  );
}

function waitingSince({ standing, learner }: Entry): number {
  if (standing === 'hand') return learner.hand ?? 0;
  return standing === 'stuck' ? learner.since : 0;
}

/** Working and done share a place, so that a row does not jump each time a step is finished. */
const urgency = ({ standing }: Entry): number =>
  STANDINGS.indexOf(standing === 'done' ? 'working' : standing);

/** Hands in the order raised, then the longest stuck, then the rest by name, and last whoever is away. */
export function byNeed(a: Entry, b: Entry): number {
  return (
    urgency(a) - urgency(b) ||
    waitingSince(a) - waitingSince(b) ||
    names.compare(a.learner.name, b.learner.name)
  );
}

export function tally(entries: Entry[]): Record<Standing, number> {
  const counts = { hand: 0, stuck: 0, working: 0, done: 0, away: 0 };
  for (const { standing } of entries) counts[standing]++;
  return counts;
}
