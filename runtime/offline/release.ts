/** What a built site tells its service worker: every file that it needs to work with no network. */

export const SERVICE_WORKER_PATH = 'service-worker.js';

export interface Release {
  /** Changes when any file does. Each page carries it too, and so can tell when it is out of date. */
  id: string;
  /** The digest of each file, by its path from the site's root. */
  files: Record<string, string>;
  /** Added to every response, for hosts that cannot be told to send them. */
  headers: Record<string, string>;
}

/** What a service worker tells the open pages once it holds all its files. */
export interface ReleaseNews {
  release: string;
  /** False on a first visit. */
  replaces: boolean;
}

/** True for a file whose name changes with its content, so that a copy is never out of date. */
export const isImmutable = (path: string): boolean => /^assets\/.*-[\w-]{8,}\.\w+$/.test(path);

/** The files that can answer an address, in the order in which static hosts try them. */
export function filesFor(path: string): string[] {
  return path === '' || path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`];
}
