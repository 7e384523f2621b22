import type { FileContent, ProjectFiles } from '../build/types.ts';

export function sameContent(one: FileContent | undefined, other: FileContent | undefined): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object') return false;
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

/** The paths that were added, changed or deleted between two sets of files, sorted. */
export function changedPaths(before: ProjectFiles, after: ProjectFiles): string[] {
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => !sameContent(before.get(path), after.get(path))).sort();
}
