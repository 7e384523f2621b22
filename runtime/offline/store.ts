/**
 * The site's files in the browser's cache storage. Each is kept under its digest, so a new release
 * fetches only what changed, and a download that was cut short goes on where it stopped.
 */
import { isImmutable, type Release } from './release.ts';

const FETCHES_AT_ONCE = 6;
/** Lists the files of the last release that was stored whole. */
const LAST_RELEASE = '?last-release';

export class FileStore {
  readonly #root: string;
  readonly #files: Map<string, string>;

  /** `root` is the site's URL. Several sites can share an origin, so it names the cache too. */
  constructor(root: string, { files }: Release) {
    this.#root = root;
    this.#files = new Map(Object.entries(files));
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  async read(path: string): Promise<Response | undefined> {
    return (await this.#cache()).match(this.#key(path));
  }

  /** Rejects unless every file is then stored. */
  async fill(): Promise<void> {
    const cache = await this.#cache();
    const stored = new Set((await cache.keys()).map(({ url }) => url));
    const missing = [...this.#files.keys()].filter((path) => !stored.has(this.#key(path))).values();
    const fetchRest = async (): Promise<void> => {
      for (const path of missing) await cache.put(this.#key(path), await this.#download(path));
    };
    await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, fetchRest));
  }

  /**
   * Drops older releases, but for the scripts of the last one: a page that is still open may yet ask
   * for them. Returns whether there was a last one.
   */
  async prune(): Promise<boolean> {
    const cache = await this.#cache();
    const record = this.#root + LAST_RELEASE;
    const last = (await (await cache.match(record))?.json()) as string[] | undefined;
    const paths = [...this.#files.keys()];
    const kept = new Set([...paths, ...(last ?? []).filter(isImmutable)].map((path) => this.#key(path)));
    await Promise.all((await cache.keys()).map((request) => kept.has(request.url) || cache.delete(request)));
    await cache.put(record, Response.json(paths));
    return last !== undefined;
  }

  #cache(): Promise<Cache> {
    return caches.open(`bolide ${this.#root}`);
  }

  /** It is fetched from there too, which gets past any stale copy on the way. */
  #key(path: string): string {
    const url = new URL(path.split('/').map(encodeURIComponent).join('/'), this.#root);
    if (!isImmutable(path)) url.search = `v=${this.#files.get(path)}`;
    return url.href;
  }

  async #download(path: string): Promise<Response> {
    const response = await fetch(this.#key(path), { priority: 'low' });
    const type = response.headers.get('Content-Type') ?? '';
    // Some hosts answer for a missing file with the home page.
    if (!response.ok || (type.includes('text/html') && !path.endsWith('.html')))
      throw new Error(`The site has no ${path}.`);
    // A browser will not show a page from a response that remembers a redirect.
    return new Response(response.body, { headers: { 'Content-Type': type } });
  }
}
