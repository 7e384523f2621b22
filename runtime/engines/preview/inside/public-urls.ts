/**
 * Turns URLs of files in `public/` into `blob:` URLs, and back. Each spelling of a URL gets a
 * `blob:` URL of its own, so the app always reads back exactly what it wrote.
 */
import type { FileContent } from '../../../build/types.ts';
import { publicPath } from '../../remote/address.ts';
import { blobOf } from '../../remote/fetch.ts';

const CSS_URL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)|@import\s*(?:"([^"]*)"|'([^']*)')/gi;

export class PublicUrls {
  readonly #rootUrl: string;
  readonly #files: ReadonlyMap<string, FileContent>;
  readonly #served = new Map<string, string>();
  readonly #written = new Map<string, string>();

  constructor(rootUrl: string, files: ReadonlyMap<string, FileContent>) {
    this.#rootUrl = rootUrl;
    this.#files = files;
  }

  /** A URL that the browser can load without the network. Any other URL comes back as it is. */
  serve(url: string, base = this.#rootUrl): string {
    const path = /^\s*(#|$|data:|blob:)/.test(url) ? null : publicPath(url, this.#rootUrl, base);
    if (path === null) return url;
    const key = `${base} ${url}`;
    let served = this.#served.get(key);
    if (served === undefined) {
      // An empty sheet stands in while this one is read, in case it imports itself.
      this.#served.set(key, 'data:text/css,');
      served = this.#objectUrl(path) + (/#.*/.exec(url)?.[0] ?? '');
      this.#served.set(key, served);
      this.#written.set(served, url);
    }
    return served;
  }

  /** What the app wrote, for a URL that `serve` gave. */
  original(url: string): string {
    return this.#written.get(url) ?? url;
  }

  serveInCss(css: string, base = this.#rootUrl): string {
    return css.replace(CSS_URL, (whole: string, ...spellings: unknown[]) => {
      const url = spellings.find((spelling) => spelling !== undefined) as string;
      const served = this.serve(url, base);
      return served === url ? whole : `${whole.startsWith('@') ? '@import ' : ''}url("${served}")`;
    });
  }

  serveInSrcset(srcset: string): string {
    return srcset.replace(
      /(^|,)(\s*)(\S*[^\s,])/g,
      (_, comma: string, space: string, url: string) => comma + space + this.serve(url),
    );
  }

  #objectUrl(path: string): string {
    const content = this.#files.get(path);
    const isSheet = typeof content === 'string' && path.endsWith('.css');
    const served = isSheet ? this.serveInCss(content, this.#rootUrl + path) : content;
    const url = URL.createObjectURL(blobOf(path, served ?? ''));
    if (content === undefined) {
      console.warn(`GET ${this.#rootUrl}${path} 404: there is no file public/${path}.`);
      URL.revokeObjectURL(url);
    }
    return url;
  }
}
