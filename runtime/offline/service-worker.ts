/**
 * Keeps the site working with no network. A file that can change comes from the network while that
 * answers promptly, so a reload always gets the newest release. Everything else comes from the store.
 */
import { filesFor, isImmutable, type Release, type ReleaseNews } from './release.ts';
import { FileStore } from './store.ts';

interface WorkerEvents {
  install: { waitUntil(work: Promise<unknown>): void };
  activate: { waitUntil(work: Promise<unknown>): void };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}

/** TypeScript's own worker types cannot share a program with the DOM's. */
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(): Promise<{ postMessage(news: ReleaseNews): void }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof WorkerEvents>(
    type: Type,
    on: (event: WorkerEvents[Type]) => void,
  ): void;
};
/** `bolide build` and `bolide serve` put it before this script. */
declare const RELEASE: Release;

const PATIENCE_MS = 1200;
/** How long a network that did not answer in time is left alone. */
const REST_MS = 30_000;

const root = self.registration.scope;
const store = new FileStore(root, RELEASE);
let restUntil = 0;

function pathOf(url: URL): string | undefined {
  try {
    return url.href.startsWith(root)
      ? decodeURIComponent((url.origin + url.pathname).slice(root.length))
      : undefined;
  } catch {
    return undefined;
  }
}

function withHeaders(response: Response): Response {
  // A redirect, which only the browser may read.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(RELEASE.headers))
    if (!headers.has(name)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

async function promptlyOr(request: Request, stored: Response): Promise<Response> {
  if (Date.now() < restUntil) return stored;
  const late = new Promise<'late'>((resolve) => setTimeout(resolve, PATIENCE_MS, 'late'));
  const answer = await Promise.race([fetch(request).catch(() => stored), late]);
  if (answer !== 'late') return answer.status < 400 ? answer : stored;
  restUntil = Date.now() + REST_MS;
  return stored;
}

async function respond(request: Request, path: string, file: string | undefined): Promise<Response> {
  if (file === undefined) return promptlyOr(request, Response.redirect(request.url.replace(/\?|#|$/, '/$&')));
  const stored = await store.read(file).catch(() => undefined);
  if (!stored) return fetch(request);
  return isImmutable(path) ? stored : promptlyOr(request, stored);
}

self.addEventListener('install', (event) => event.waitUntil(store.fill().then(() => self.skipWaiting())));

self.addEventListener('activate', (event) => {
  const takeOver = async (): Promise<void> => {
    const replaces = await store.prune();
    await self.clients.claim();
    for (const page of await self.clients.matchAll()) page.postMessage({ release: RELEASE.id, replaces });
  };
  event.waitUntil(takeOver());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = request.method === 'GET' ? pathOf(new URL(request.url)) : undefined;
  if (path === undefined) return;
  const file = isImmutable(path) ? path : filesFor(path).find((name) => store.has(name));
  // The rest of the origin is not this site's to answer for.
  if (file === undefined && !store.has(`${path}/index.html`)) return;
  event.respondWith(respond(request, path, file).then(withHeaders));
});
