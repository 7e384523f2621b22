/** `WebApp`'s Express apps. They load, and listen on loopback for `bolide run`, only if the app uses them. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type Express from 'express';
import type { WebHandlers } from '../../../meteor/webapp/server.ts';
import { HAS_FILE, UNHANDLED } from '../served/web-proxy-api.ts';

function startExpress(express: typeof Express) {
  const [root, rawHandlers, handlers] = [express(), express(), express()];
  for (const app of [root, rawHandlers, handlers]) app.disable('x-powered-by');
  const handBack: Express.RequestHandler = (_, response) => void response.setHeader(UNHANDLED, '1').end();
  root.use(rawHandlers, (request, response, next) =>
    request.headers[HAS_FILE] ? handBack(request, response, next) : next(),
  );
  root.use(handlers, handBack);
  // Express knows an error handler by its four parameters.
  root.use(((error: { status?: number }, _request, response, next) => {
    if (response.headersSent) return next(error);
    const status = error?.status ?? 500;
    if (status >= 500) console.error('Exception in a WebApp handler:', error);
    response.sendStatus(status);
  }) satisfies Express.ErrorRequestHandler);
  const server = createServer(root).listen(0, '127.0.0.1');
  const port = once(server, 'listening').then(() => (server.address() as AddressInfo).port);
  return { express, handlers, rawHandlers, port };
}

export class ExpressHandlers implements WebHandlers {
  readonly #load: () => typeof Express;
  #started: ReturnType<typeof startExpress> | undefined;

  constructor(load: () => typeof Express) {
    this.#load = load;
  }

  get express(): unknown {
    return this.#start().express;
  }

  get handlers(): unknown {
    return this.#start().handlers;
  }

  get rawHandlers(): unknown {
    return this.#start().rawHandlers;
  }

  /** `null` if the app has used none of the above. */
  async port(): Promise<number | null> {
    return this.#started?.port ?? null;
  }

  #start(): ReturnType<typeof startExpress> {
    return (this.#started ??= startExpress(this.#load()));
  }
}
