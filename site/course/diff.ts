/** Two versions of a file, as the lines that differ and a few around them. */
import { diffWordsWithSpace, structuredPatch } from 'diff';

export interface DiffRow {
  kind: 'same' | 'removed' | 'added';
  /** In the old version. An added line has none. */
  line: number | null;
  /** Where a line replaces a like one, `changed` marks the words that differ. */
  parts: { text: string; changed: boolean }[];
}

const CONTEXT_LINES = 3;
/** Finding a diff takes time in the square of its size, so a larger one is not looked for. */
const MAX_CHANGED_LINES = 1000;
const MAX_CHANGED_WORDS = 12;

const KINDS: Partial<Record<string, DiffRow['kind']>> = { ' ': 'same', '-': 'removed', '+': 'added' };
const textOf = ({ parts }: DiffRow) => parts.map(({ text }) => text).join('');
const withEvenEnds = (text: string) => text.replace(/\r\n?/g, '\n').replace(/([^\n])$/, '$1\n');

function markWords(removed: DiffRow, added: DiffRow): void {
  const words = diffWordsWithSpace(textOf(removed), textOf(added), { maxEditLength: MAX_CHANGED_WORDS });
  if (!words?.some((word) => !word.added && !word.removed && /\w/.test(word.value))) return;
  const partsWithout = (other: 'added' | 'removed') =>
    words
      .filter((word) => !word[other])
      .map((word) => ({ text: word.value, changed: word.added || word.removed }));
  removed.parts = partsWithout('added');
  added.parts = partsWithout('removed');
}

function rowsOf(lines: string[], firstLine: number): DiffRow[] {
  let line = firstLine;
  const rows = lines.map((text): DiffRow => {
    const kind = KINDS[text.charAt(0)] ?? 'same';
    return { kind, line: kind === 'added' ? null : line++, parts: [{ text: text.slice(1), changed: false }] };
  });
  const signs = lines.map((text) => text.charAt(0)).join('');
  for (const { index, 1: removed = '', 2: added = '' } of signs.matchAll(/(-+)(\+*)/g)) {
    if (removed.length !== added.length) continue;
    for (let at = index; at < index + removed.length; at++) markWords(rows[at]!, rows[at + removed.length]!);
  }
  return rows;
}

/** A list of rows for each changed place, or `null` when too much differs. Line ends do not count. */
export function diffHunks(before: string, after: string): DiffRow[][] | null {
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_CHANGED_LINES };
  const patch = structuredPatch('', '', withEvenEnds(before), withEvenEnds(after), '', '', options);
  return patch?.hunks.map(({ lines, oldStart }) => rowsOf(lines, oldStart)) ?? null;
}
