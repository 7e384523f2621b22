/** Offers a request to the app's `WebApp` handlers, which run in the server's process. */
import { request as send, type IncomingMessage, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { refuse } from './http.ts';
import { HAS_FILE, UNHANDLED } from './web-proxy-api.ts';

/** These describe one connection, and not the message. */
const OWN_HEADER = /^(?:connection|keep-alive|transfer-encoding)$/;

/** Resolves with whether the request has been answered. */
export function offerToHandlers(
  port: number,
  request: IncomingMessage,
  response: ServerResponse,
  hasFile: boolean,
): Promise<boolean> {
  const { method, url: path, socket } = request;
  const chain = [request.headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(',');
  const headers: IncomingMessage['headers'] = { ...request.headers, 'x-forwarded-for': chain };
  if (hasFile) headers[HAS_FILE] = '1';
  else delete headers[HAS_FILE];

  return new Promise((resolve) => {
    const inner = send({ host: '127.0.0.1', port, method, path, headers, agent: false }, (answer) => {
      const unhandled = UNHANDLED in answer.headers;
      for (const [name, value] of Object.entries(answer.headers)) {
        const isDropped =
          OWN_HEADER.test(name) || (unhandled && (name === UNHANDLED || name === 'content-length'));
        if (!isDropped) response.setHeader(name, value!);
      }
      if (unhandled) answer.resume();
      else pipeline(answer, response.writeHead(answer.statusCode!), () => undefined);
      resolve(!unhandled);
      answer.on('end', () => request.unpipe(inner).resume());
    });
    inner.on('error', () => {
      if (!response.headersSent) refuse(response, 502, 'The server stopped before it could answer.');
      resolve(true);
    });
    response.on('close', () => inner.destroy());
    request.pipe(inner);
  });
}
