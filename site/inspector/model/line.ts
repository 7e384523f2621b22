/**
 * A sentence with code in it, held as one string so that a log of them is cheap to keep and search.
 * Code is fenced by a control character, which `clip` takes out of all untrusted text.
 */
import { clip } from './text.ts';

export type Line = string;

const FENCE = '\u001f';

export const code = (text: string): Line => FENCE + clip(text, 160) + FENCE;

/** Prose and code by turns, prose first. */
export const lineParts = (line: Line): string[] => line.split(FENCE);

export const plainLine = (line: Line): string => line.replaceAll(FENCE, '');

/** `a`, `a and b`, or `a, b, c and 4 more`. */
export function series<Item>(items: readonly Item[], say: (item: Item) => Line): Line {
  const said = items.slice(0, 3).map(say);
  if (items.length > 3) said.push(`${items.length - 3} more`);
  const last = said.pop() ?? '';
  return said.length ? `${said.join(', ')} and ${last}` : last;
}
