/** A rough reading of a project's source: good enough to suggest a name, never used to judge an answer. */
import type { ProjectFiles } from '../../../runtime/build/types.ts';

/** The first group of each match of a global `pattern`, over every script and template. */
export function findAll(files: ProjectFiles, pattern: RegExp): string[] {
  return [...files].flatMap(([path, content]) => {
    if (typeof content !== 'string' || !/\.(?:html|[cm]?[jt]s)$/.test(path)) return [];
    return Array.from(content.replace(/^[ \t]*\/\/.*$/gm, '').matchAll(pattern), (match) => match[1] ?? '');
  });
}

export const templateNames = (files: ProjectFiles) => findAll(files, /<template\s+name=["']?([\w$-]+)/g);

export const publicationNames = (files: ProjectFiles) => findAll(files, /\.publish\(\s*["'`]([^"'`\n]+)/g);
