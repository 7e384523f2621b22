/** A `fetch` that answers requests for the app's own address from its `public/` folder. */
import type { FileContent } from '../../build/types.ts';
import { publicPath } from './address.ts';

/** Only what browsers will not work out from the bytes, or what apps often ask about. */
const TYPES = new Map(
  Object.entries({
    'text/css': 'css',
    'text/csv': 'csv',
    'text/html': 'html htm',
    'text/javascript': 'js mjs',
    'text/plain': 'txt md',
    'application/json': 'json map',
    'application/pdf': 'pdf',
    'application/wasm': 'wasm',
    'application/xml': 'xml',
    'image/avif': 'avif',
    'image/gif': 'gif',
    'image/jpeg': 'jpg jpeg',
    'image/png': 'png',
    'image/svg+xml': 'svg',
    'image/webp': 'webp',
    'audio/mpeg': 'mp3',
    'video/mp4': 'mp4',
  }).flatMap(([type, extensions]) => extensions.split(' ').map((extension) => [extension, type])),
);

export function blobOf(path: string, content: FileContent): Blob {
  const type = TYPES.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase()) ?? 'application/octet-stream';
  return new Blob([content as BlobPart], { type: type.startsWith('text/') ? `${type};charset=utf-8` : type });
}

export function installFetch(
  rootUrl: string,
  read: (path: string) => FileContent | undefined | Promise<FileContent | undefined>,
): void {
  const realFetch = globalThis.fetch;
  globalThis.fetch = async function fetch(input, options) {
    const request = input instanceof Request ? input : null;
    const path = publicPath(request?.url ?? String(input), rootUrl);
    if (path === null) return realFetch(input, options);
    const content = await read(path);
    (options?.signal ?? request?.signal)?.throwIfAborted();
    const method = (options?.method ?? request?.method ?? 'GET').toUpperCase();
    if (content === undefined) return new Response('Not found', { status: 404, statusText: 'Not Found' });
    if (method !== 'GET' && method !== 'HEAD') return new Response(null, { status: 405 });
    return new Response(method === 'GET' ? blobOf(path, content) : null, { statusText: 'OK' });
  };
}
