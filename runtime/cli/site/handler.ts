/** Answers HTTP requests from a `Site`. Only a path that the site has gets an answer, so no URL can reach outside it. */
import { createHash } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import mime from 'mime';
import { filesFor, isImmutable } from '../../offline/release.ts';
import type { Site } from './assemble.ts';
import { encode, encodingFor } from './compression.ts';
import { SITE_HEADERS } from './headers.ts';

interface Prepared {
  body: Buffer;
  etag: string;
  br?: Promise<Buffer>;
  gzip?: Promise<Buffer>;
}

function requestedPath(request: IncomingMessage): string | undefined {
  try {
    return decodeURIComponent((request.url ?? '/').split('?')[0] as string).slice(1);
  } catch {
    return undefined;
  }
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

/** `current` is asked on each request, so a site can be replaced while it is served. */
export function siteHandler(current: () => Site): RequestListener {
  const cache = new WeakMap<Site, Map<string, Prepared>>();

  function prepare(site: Site, path: string): Prepared {
    const files = cache.get(site) ?? new Map<string, Prepared>();
    cache.set(site, files);
    let file = files.get(path);
    if (!file) {
      const body = Buffer.from(site.get(path) as Uint8Array);
      file = { body, etag: `W/"${createHash('sha1').update(body).digest('base64url')}"` };
      files.set(path, file);
    }
    return file;
  }

  async function send(
    request: IncomingMessage,
    response: ServerResponse,
    path: string,
    file: Prepared,
  ): Promise<void> {
    const type = mime.getType(path) ?? 'application/octet-stream';
    response.setHeader('Content-Type', type.startsWith('text/') ? `${type}; charset=utf-8` : type);
    response.setHeader(
      'Cache-Control',
      isImmutable(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
    );
    response.setHeader('ETag', file.etag).setHeader('Vary', 'Accept-Encoding');
    if (request.headers['if-none-match'] === file.etag) return void response.writeHead(304).end();
    const encoding = encodingFor(path, type, request.headers['accept-encoding']);
    if (!encoding) return void response.end(file.body);
    response.setHeader('Content-Encoding', encoding);
    response.end(await (file[encoding] ??= encode(path, file.body, encoding)));
  }

  return (request, response) => {
    for (const [name, value] of Object.entries(SITE_HEADERS)) response.setHeader(name, value);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Method not allowed');
    const wanted = requestedPath(request);
    if (wanted === undefined) return refuse(response, 400, 'The address is not valid.');

    const site = current();
    const path = filesFor(wanted).find((name) => site.has(name));
    if (path) return void send(request, response, path, prepare(site, path));
    if (site.has(`${wanted}/index.html`)) {
      const query = /\?.*/.exec(request.url ?? '')?.[0] ?? '';
      return void response.writeHead(301, { Location: `/${encodeURI(wanted)}/${query}` }).end();
    }
    if (!request.headers.accept?.includes('text/html')) return refuse(response, 404, 'Not found');
    // The site draws its own not-found page.
    const home = String(site.get('index.html')).replace('<base href="./">', '<base href="/">');
    response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(home);
  };
}
