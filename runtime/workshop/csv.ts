/** A room's progress as a spreadsheet: a row for each learner, and a column for each step. */
import type { Learner } from './protocol.ts';
import { standing, STANDING_NAMES, waited } from './standing.ts';

/**
 * A spreadsheet takes `=1+1` for a formula and `007` for a number, quoted or not. Text that does not
 * start with a letter gets an apostrophe before it. So does a formula after a semicolon, since in many
 * countries a spreadsheet starts a new cell there.
 */
function cell(value: string | number): string {
  if (typeof value === 'number' || value === '') return String(value);
  const inert = value.replace(/^(?!\p{L})|(?<=;)(?=[\s"]*[=+\-@＝＋－＠])/gu, "'");
  return `"${inert.replaceAll('"', '""')}"`;
}

/** `steps` are the course's, in order. The byte-order mark makes Excel read the file as UTF-8. */
export function progressCsv(
  learners: Iterable<Learner>,
  steps: readonly string[],
  now: number,
  stuckAfter: number,
): string {
  const head = ['Name', 'State', 'Step', 'Goals met', 'Goals', 'Hints shown', 'Minutes without progress'];
  const rows = [...learners]
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((learner) => {
      const { name, step, met, total, hints, done } = learner;
      const finished = steps.map((id) => Number(done.includes(id)));
      return [
        name,
        STANDING_NAMES[standing(learner, now, stuckAfter)],
        step ?? '',
        met,
        total,
        hints,
        Math.floor(waited(learner, now) / 60_000),
        finished.filter(Boolean).length,
        ...finished,
      ];
    });
  const lines = [[...head, 'Steps done', ...steps], ...rows].map((row) => `${row.map(cell).join(',')}\r\n`);
  return `\ufeff${lines.join('')}`;
}
