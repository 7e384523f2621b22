/** Answers HTTP requests from what was built. It reads no file, so no URL can reach anything else. */
import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import mime from 'mime';
import { toBytes } from '../../../build/text.ts';
import type { FileContent, ProjectFiles } from '../../../build/types.ts';
import type { ClientFiles } from './client-files.ts';
import { SCRIPT_PATH, STYLES_PATH } from './page-api.ts';

interface Resource {
  type: string;
  bytes: Uint8Array;
  etag?: string;
}

function resource(name: string, content: FileContent): Resource {
  const type = mime.getType(name) ?? 'application/octet-stream';
  return { type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, bytes: toBytes(content) };
}

function pathOf({ url = '/' }: IncomingMessage): string | null {
  try {
    return decodeURIComponent(url.split('?')[0]!).normalize();
  } catch {
    return null;
  }
}

export function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

/** Media elements ask for one range at a time. Any other request gets the whole file. */
function rangeOf({ headers }: IncomingMessage, length: number): [start: number, end: number] | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(headers.range ?? '') ?? [];
  if ((!first && !last) || headers['if-range']) return null;
  if (!first) return [Math.max(0, length - Number(last)), length];
  return [Number(first), last ? Math.min(length, Number(last) + 1) : length];
}

function send(request: IncomingMessage, response: ServerResponse, file: Resource): void {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Method not allowed');
  }
  file.etag ??= `"${createHash('sha1').update(file.bytes).digest('base64url')}"`;
  response
    .setHeader('ETag', file.etag)
    .setHeader('Cache-Control', 'no-cache')
    .setHeader('Accept-Ranges', 'bytes');
  if (request.headers['if-none-match'] === file.etag) return void response.writeHead(304).end();
  const { length } = file.bytes;
  const range = rangeOf(request, length);
  const [start, end] = range ?? [0, length];
  if (range && start >= end)
    return refuse(response.setHeader('Content-Range', `bytes */${length}`), 416, 'No such range');
  if (range) response.setHeader('Content-Range', `bytes ${start}-${end - 1}/${length}`);
  response.writeHead(range ? 206 : 200, { 'Content-Type': file.type, 'Content-Length': end - start });
  response.end(file.bytes.subarray(start, end));
}

/** All that one build offers over HTTP. */
export class Resources {
  readonly #page: Resource;
  readonly #files = new Map<string, Resource>();

  constructor(client: ClientFiles, publicFiles: ProjectFiles) {
    this.#page = resource('index.html', client.html);
    for (const [path, content] of publicFiles)
      this.#files.set(`/${path.normalize()}`, resource(path, content));
    this.#files.set(SCRIPT_PATH, resource(SCRIPT_PATH, client.script));
    this.#files.set(STYLES_PATH, resource(STYLES_PATH, client.css));
  }

  hasFile(request: IncomingMessage): boolean {
    return this.#files.has(pathOf(request) ?? '');
  }

  /** As on Meteor, a path that names no file gets the app's page, where a router can read it. */
  answer(request: IncomingMessage, response: ServerResponse): void {
    const path = pathOf(request);
    if (path === null) return refuse(response, 400, 'The address is not valid.');
    const isRoute = !/^\/sockjs\/|\.\w+$/.test(path) || request.headers.accept?.includes('text/html');
    const file = this.#files.get(path) ?? (isRoute ? this.#page : undefined);
    if (file) send(request, response, file);
    // Browsers ask for one by themselves, and log an error if it is not found.
    else if (path === '/favicon.ico') response.writeHead(204).end();
    else refuse(response, 404, 'Not found');
  }
}
