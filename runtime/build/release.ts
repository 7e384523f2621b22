/** Which release of Meteor a project asks for, and the dialect that follows from it. */
import type { Dialect } from '../meteor/host.ts';
import { decodeText } from './text.ts';
import type { ProjectFiles } from './types.ts';

/** The newest known release. A project that names none gets it. */
export const CURRENT_RELEASE = 'METEOR@3.5.2';

export const RELEASE_PATH = '.meteor/release';

/** The first line of `.meteor/release` that is neither blank nor a comment. */
export function releaseOf(files: ProjectFiles): string {
  const lines = decodeText(files.get(RELEASE_PATH) ?? '').split('\n');
  const release = lines.map((line) => line.replace(/#.*/, '').trim()).find(Boolean);
  return release === undefined || release === 'none' ? CURRENT_RELEASE : release;
}

/** Releases below 3 are `classic`. Before 0.9 they had no `METEOR@` in front. */
export function dialectOf(release: string): Dialect {
  const major = /(?:^|@)\s*v?(\d+)/.exec(release)?.[1];
  return major !== undefined && Number(major) < 3 ? 'classic' : 'modern';
}
