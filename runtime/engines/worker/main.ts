/** The entry of the `worker-server` library: what runs in the server's Web Worker. */
import { awaitWire } from '../channel/handover.ts';
import { reportUncaught } from '../remote/errors.ts';
import { installLoopback } from '../remote/loopback.ts';
import { serveServer } from '../remote/serve.ts';

awaitWire((wire) => reportUncaught(serveServer(wire, { echo: true, prepare: installLoopback })));
