/** Leaves out what `.meteorignore` files name. They have the syntax of `.gitignore`. */
import { decodeText } from './text.ts';
import type { ProjectFiles } from './types.ts';

const FILE_NAME = '.meteorignore';

interface Rule {
  folder: string;
  /** One pattern for each part of a path. `**` stands for any number of parts. */
  parts: string[];
  foldersOnly: boolean;
  keeps: boolean;
}

/** Matches with one kind of wildcard. It goes back only to the last one, so no pattern is slow. */
function matches(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  wildcard: string,
  same: Same,
): boolean {
  let [at, item, lastWildcard, taken] = [0, 0, -1, 0];
  while (item < items.length) {
    if (pattern[at] === wildcard) [lastWildcard, taken] = [at++, item];
    else if (at < pattern.length && same(pattern[at]!, items[item]!)) [at, item] = [at + 1, item + 1];
    else if (lastWildcard >= 0) [at, item] = [lastWildcard + 1, ++taken];
    else return false;
  }
  while (pattern[at] === wildcard) at++;
  return at === pattern.length;
}

type Same = (pattern: string, item: string) => boolean;

const sameName: Same = (pattern, name) => matches(pattern, name, '*', (a, b) => a === '?' || a === b);

function rulesIn(folder: string, text: string): Rule[] {
  const lines = text.split('\n').map((line) => line.trim());
  return lines
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const pattern = line.replace(/^!|\/$/g, '');
      const parts = pattern.includes('/') ? pattern.replace(/^\//, '').split('/') : ['**', pattern];
      return { folder, parts, foldersOnly: line.endsWith('/'), keeps: line.startsWith('!') };
    });
}

function isIgnored(path: string, rules: Rule[]): boolean {
  const parts = path.split('/');
  return parts.some((_, index) => {
    const prefix = parts.slice(0, index + 1).join('/');
    const rule = rules.findLast(
      ({ folder, parts: pattern, foldersOnly }) =>
        prefix.startsWith(folder) &&
        !(foldersOnly && prefix === path) &&
        matches(pattern, prefix.slice(folder.length).split('/'), '**', sameName),
    );
    return rule !== undefined && !rule.keeps;
  });
}

export function withoutIgnored(files: ProjectFiles): ProjectFiles {
  const rules = [...files]
    .filter(([path]) => `/${path}`.endsWith(`/${FILE_NAME}`))
    .sort(([a], [b]) => a.length - b.length)
    .flatMap(([path, content]) => rulesIn(path.slice(0, -FILE_NAME.length), decodeText(content)));
  if (rules.length === 0) return files;
  const isSetting = (path: string) => path === 'package.json' || path.startsWith('.meteor/');
  return new Map([...files].filter(([path]) => isSetting(path) || !isIgnored(path, rules)));
}
