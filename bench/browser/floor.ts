/** The floors: the least that any page must do to run code in a sandboxed frame, or in a Worker inside one. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SITE_HEADERS } from '../../runtime/cli/site/headers.ts';

/** `start(kind)` gives the milliseconds until the first message. `loaded` is that of the first Worker, from navigation. */
const PAGE = `<!doctype html><title>Floor</title><link rel="icon" href="data:,"><body><script>
const scripts = {
  frame: 'parent.postMessage(0, "*")',
  worker: 'new Worker(URL.createObjectURL(new Blob(["postMessage(0)"]))).onmessage = () => parent.postMessage(0, "*")',
};
function start(kind, keep) {
  const from = performance.now();
  const frame = document.createElement('iframe');
  frame.sandbox = 'allow-scripts allow-forms allow-modals';
  frame.srcdoc = '<script>' + scripts[kind] + '<\\/script>';
  document.body.append(frame);
  return new Promise((resolve) => {
    onmessage = ({ source }) => {
      if (source !== frame.contentWindow) return;
      resolve(performance.now() - from);
      if (!keep) frame.remove();
    };
  });
}
// This frame stays, so that no later one pays for a new process.
var loaded = start('worker', true).then(() => performance.now());
</script>`;

/** Serves the bare page on loopback, with the site's headers, for as long as `use` takes. */
export async function withFloor<Result>(use: (url: string) => Promise<Result>): Promise<Result> {
  const server = createServer((_, response) =>
    response.writeHead(200, { ...SITE_HEADERS, 'content-type': 'text/html' }).end(PAGE),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
