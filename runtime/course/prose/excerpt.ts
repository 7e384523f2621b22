/**
 * Finds an excerpt in the file that it quotes. Its marks come from comparing the step's start with its
 * solution, so an author writes none and they cannot be wrong.
 */
import { diffArrays } from 'diff';
import { ProseError } from './context.ts';

export interface ExcerptLine {
  /** A `removed` line is in the old file; a `kept` or `added` one is in the new. */
  kind: 'kept' | 'added' | 'removed';
  /** Where it is in its file, from 0. */
  index: number;
  /** Where it is, or will go, in the old file. */
  oldIndex: number;
}

const trimmedLines = (text: string) => text.split('\n').map((line) => line.trim());
const isGap = (line: string) => line === '…' || line === '...';

/** Every line of both files, in reading order. A line that was only indented counts as kept. */
function compare(before: string[], after: string[]): ExcerptLine[] {
  const lines: ExcerptLine[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (const { added, removed, value } of diffArrays(before, after)) {
    const kind = added ? 'added' : removed ? 'removed' : 'kept';
    for (let count = 0; count < value.length; count++) {
      lines.push({ kind, index: removed ? oldIndex : newIndex, oldIndex });
      if (!added) oldIndex++;
      if (!removed) newIndex++;
    }
  }
  return lines;
}

/** The runs of lines between an excerpt's gaps, each with its distance from the excerpt's top. */
function runsOf(excerpt: string): { offset: number; lines: string[] }[] {
  const runs = [{ offset: 0, lines: [] as string[] }];
  trimmedLines(excerpt).forEach((line, index) => {
    if (isGap(line)) runs.push({ offset: index + 1, lines: [] });
    else runs.at(-1)?.lines.push(line);
  });
  return runs.filter(({ lines }) => lines.length > 0);
}

/** The excerpt's runs of lines, as they stand in `after`, with what they replace in `before`. */
export function locateExcerpt(excerpt: string, path: string, before: string, after: string): ExcerptLine[][] {
  const file = trimmedLines(after);
  const compared = compare(trimmedLines(before), file);
  const positions = compared.flatMap(({ kind }, position) => (kind === 'removed' ? [] : [position]));
  let from = 0;

  return runsOf(excerpt).map(({ offset, lines }) => {
    let [start, longest] = [-1, 0];
    for (let at = from; at < file.length && longest < lines.length; at++) {
      let length = 0;
      while (length < lines.length && file[at + length] === lines[length]) length++;
      if (length > longest) [start, longest] = [at, length];
    }
    if (longest < lines.length) {
      const found = longest > 0 ? ` It has: ${file[start + longest] || 'no text there'}` : '';
      throw new ProseError(`This line is not in ${path} at this point.${found}`, offset + longest + 1);
    }
    from = start + lines.length;
    let first = positions[start] ?? 0;
    // Lines that the first one replaces belong with it.
    if (compared[first]?.kind === 'added') while (compared[first - 1]?.kind === 'removed') first--;
    return compared.slice(first, (positions[from - 1] ?? 0) + 1);
  });
}
