/** The entry of the `worker-server` library: what runs in the server's Web Worker. */
import type { FileContent } from '../../build/types.ts';
import { awaitWire } from '../channel/handover.ts';
import { reportUncaught } from '../remote/errors.ts';
import { installFetch } from '../remote/fetch.ts';
import { serveServer } from '../remote/serve.ts';
import { installWebSocket } from '../remote/web-socket.ts';

awaitWire((wire) => {
  const report = serveServer(wire, {
    echo: true,
    prepare(rootUrl, page) {
      installWebSocket(rootUrl, (address) => page.open(address));
      installFetch(rootUrl, (path) => page.call('publicFile', path) as Promise<FileContent | undefined>);
    },
  });
  reportUncaught(report);
});
