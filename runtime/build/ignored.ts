/** What lies in a project's folder but is tooling's: `node_modules`, `.git`, `.meteor/local` and such. */

const TOOLING = /^(?:.*?\/)??(?:node_modules|\.git|\.hg|\.svn|__MACOSX|\.DS_Store|\.meteor\/local)(?=\/|$)/;

/** The start of a path that is tooling's and not the project's, such as `app/node_modules`; else `null`. */
export function ignoredPart(path: string): string | null {
  return TOOLING.exec(path)?.[0] ?? null;
}

export const isIgnoredPath = (path: string): boolean => ignoredPart(path) !== null;
