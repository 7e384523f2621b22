/** Names a site's release, and gives its service worker the list of its files. */
import { createHash } from 'node:crypto';
import type { FileContent } from '../../build/types.ts';
import { SERVICE_WORKER_PATH, type Release } from '../../offline/release.ts';
import { SITE_HEADERS } from './headers.ts';

type Files = ReadonlyMap<string, FileContent>;

const digest = (content: FileContent): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 12);

function digests(files: Files): Record<string, string> {
  return Object.fromEntries(
    [...files].flatMap(([path, content]) => (path === SERVICE_WORKER_PATH ? [] : [[path, digest(content)]])),
  );
}

/** The same files and settings give the same id. */
export function releaseId(files: Files, settings: object): string {
  return digest(JSON.stringify([Object.entries(digests(files)).sort(), settings]));
}

export function serviceWorker(site: Files, id: string): [path: string, script: string] {
  const release: Release = { id, files: digests(site), headers: SITE_HEADERS };
  return [
    SERVICE_WORKER_PATH,
    `const RELEASE = ${JSON.stringify(release)};\n${site.get(SERVICE_WORKER_PATH)}`,
  ];
}
