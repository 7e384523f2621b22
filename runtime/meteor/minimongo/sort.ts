/** Turns a sort specifier into keys that are worked out once for each document, and an order for them. */
import { compilePath, elementsOf } from './paths.ts';
import type { Document, Rules, SortSpecifier } from './types.ts';
import { compare, isObject } from './values.ts';

export interface Sorter {
  keyOf(document: Document): unknown[];
  compare(a: unknown[], b: unknown[]): number;
}

function directions(specifier: SortSpecifier, rules: Rules): [path: string, direction: number][] {
  const named = (direction: unknown): number => (/^(desc|-\d)/i.test(String(direction)) ? -1 : 1);
  if (rules.mongodb && typeof specifier === 'string') return [[specifier, 1]];
  if (Array.isArray(specifier)) {
    return specifier.map((entry) => {
      if (!Array.isArray(entry)) return [String(entry), 1];
      // Minimongo knows only the word `desc` in this form.
      return [String(entry[0]), rules.mongodb || entry[1] === 'desc' ? named(entry[1]) : 1];
    });
  }
  if (!isObject(specifier)) throw new Error(`Bad sort specification: ${JSON.stringify(specifier)}`);
  return Object.entries(specifier).map(([path, direction]) => [
    path,
    rules.mongodb ? named(direction) : Number(direction) >= 0 ? 1 : -1,
  ]);
}

export function compileSort(specifier: SortSpecifier, rules: Rules): Sorter {
  if (typeof specifier === 'function') {
    return {
      keyOf: (document) => [document],
      compare: ([a], [b]) => specifier(a as Document, b as Document),
    };
  }
  const parts = directions(specifier, rules).map(([path, direction]) => {
    if (!path) throw new Error('sort keys must be non-empty');
    if (path.startsWith('$')) throw new Error(`unsupported sort key: ${path}`);
    return { reach: compilePath(path), direction };
  });
  const missing = rules.mongodb ? null : undefined;
  return {
    // An array sorts by whichever of its elements would come first.
    keyOf: (document) =>
      parts.map(({ reach, direction }) => {
        let reached = reach(document);
        if (reached.some(({ value }) => Array.isArray(value))) reached = elementsOf(reached);
        let first = reached[0]?.value;
        for (const { value } of reached) if (compare(value, first) * direction < 0) first = value;
        return first === undefined ? missing : first;
      }),
    compare(a, b) {
      for (let i = 0; i < parts.length; i++) {
        const difference = compare(a[i], b[i], rules.compareText);
        if (difference) return difference * parts[i]!.direction;
      }
      return 0;
    },
  };
}
