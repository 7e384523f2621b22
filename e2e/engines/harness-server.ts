/** Bundles the harness page from source, and serves it on loopback. It needs no `dist/`. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { rolldown } from 'rolldown';
import { packagePath } from '../../runtime/cli/paths.ts';
import { runtimeBundle } from '../../scripts/runtime/build.ts';

const PAGE = `<!doctype html><title>Harness</title><link rel="icon" href="data:,">
<style>main { display: flex } main > div { width: 400px; height: 400px }</style>
<textarea aria-label="Editor"></textarea><main></main><script type="module" src="harness-page.js"></script>`;

const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'credentialless',
};

async function bundle() {
  const runtime = await runtimeBundle();
  const build = await rolldown({
    input: packagePath('e2e/engines/harness-page.ts'),
    platform: 'browser',
    transform: { define: { MANIFEST: JSON.stringify(runtime.manifest) } },
  });
  const { output } = await build.generate({ format: 'esm' });
  await build.close();
  return { ...runtime.files, ...Object.fromEntries(output.map(({ fileName, code }) => [fileName, code])) };
}

/** `/` is isolated, `/plain/` is not, and `/host/` shows `/plain/` in a frame from another site. */
export async function startHarness() {
  const files = await bundle();
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const { pathname } = new URL(url, 'http://harness');
    const name = pathname.split('/').pop();
    const headers = /^\/(plain|host)\//.test(pathname) ? {} : ISOLATION;
    const send = (type, body) =>
      response.writeHead(200, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(body);
    if (pathname === '/host/')
      send('text/html', `<iframe width="900" height="500" src="http://localhost:${port}/plain/"></iframe>`);
    else if (name === '') send('text/html', PAGE);
    else if (Object.hasOwn(files, name)) send('text/javascript', files[name]);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    url: `http://127.0.0.1:${port}/`,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
