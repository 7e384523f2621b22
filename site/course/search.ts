/** Finds steps by the words in them. */
import type { SearchEntry } from '../../runtime/course/types.ts';

export interface Hit {
  entry: SearchEntry;
  /** Some text around the first match in the prose, or its opening if only the title matches. */
  excerpt: { before: string; match: string; after: string };
}

const BEFORE = 40;
const AFTER = 90;
const TITLE_WEIGHT = 20;

const patternFor = (word: string) => new RegExp(word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'gi');

function excerptOf(text: string, found?: RegExpExecArray): Hit['excerpt'] {
  const [start, match] = found ? [found.index, found[0]] : [0, ''];
  const end = start + match.length;
  return {
    before: start > BEFORE ? text.slice(start - BEFORE, start).replace(/^\S*\s/, '…') : text.slice(0, start),
    match,
    after: text.slice(end, end + AFTER) + (text.length > end + AFTER ? '…' : ''),
  };
}

/** The steps that hold every word, in any case. A match in the title ranks first; ties keep the course's order. */
export function searchSteps(entries: readonly SearchEntry[], query: string): Hit[] {
  const patterns = query.split(/\s+/).filter(Boolean).map(patternFor);
  const scored = entries.flatMap((entry) => {
    const found = patterns.map((pattern) => [...entry.text.matchAll(pattern)]);
    const scores = patterns.map(
      (pattern, index) =>
        (entry.title.match(pattern) ? TITLE_WEIGHT : 0) + Math.min(found[index]!.length, TITLE_WEIGHT / 2),
    );
    if (scores.length === 0 || scores.includes(0)) return [];
    return { entry, excerpt: excerptOf(entry.text, found.flat()[0]), score: scores.reduce((a, b) => a + b) };
  });
  return scored.sort((a, b) => b.score - a.score);
}
