/** A static host at its plainest, as GitHub Pages is: files under a sub-path, no rewrites, no special headers. */
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import mime from 'mime';
import { listen } from '../../runtime/cli/listen.ts';

export async function staticHost(dir, subPath = '') {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    requests.push(pathname);
    const path = join(
      dir,
      decodeURIComponent(pathname.slice(subPath.length)),
      pathname.endsWith('/') ? 'index.html' : '',
    );
    const stats = pathname.startsWith(`/${subPath}`) && statSync(path, { throwIfNoEntry: false });
    if (!stats) response.writeHead(404).end();
    else if (stats.isDirectory()) response.writeHead(301, { Location: `${pathname}/${search}` }).end();
    else
      response.writeHead(200, { 'Content-Type': mime.getType(path) ?? 'text/plain' }).end(readFileSync(path));
  });
  return {
    url: (await listen(server, 0)) + subPath,
    requests,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
