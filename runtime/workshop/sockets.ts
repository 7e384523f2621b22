/** Lets WebSockets in to a room's DDP server, and cuts off those that are too many, too fast or too slow. */
import type { IncomingMessage, Server as HttpServer } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Server } from '../meteor/ddp-server/index.ts';
import type { Socket } from '../meteor/host.ts';
import { isThisMachine } from './addresses.ts';
import { LIMITS, SOCKET_PATH } from './protocol.ts';
import { RateLimit } from './rate-limit.ts';

/** The teacher's own machine is held to neither, so a crowd cannot lock the teacher out. */
export const MAX_SOCKETS = 2000;
export const MAX_SOCKETS_PER_ADDRESS = 200;
/** For each socket. Well above the rate at which calls are refused: only a flood meets these. */
export const FRAME_RATE = { burst: 200, perSecond: 50 };
export const BYTE_RATE = { burst: 4 * LIMITS.frameBytes, perSecond: 400_000 };
/** What may wait for a client that has stopped reading. */
const MAX_UNSENT_BYTES = 8 * 1024 * 1024;
/** A socket that has not said `connect` has no heartbeat, so TCP must notice when its peer has gone. */
const KEEP_ALIVE_MS = 30_000;

/** Only the site's own pages may connect from a browser: not other sites, and not an app in a sandbox. */
function isOwnPage({ headers: { origin, host } }: IncomingMessage): boolean {
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
}

/** All that one turn of the event loop sends leaves in one write. The busier the room, the more that saves. */
function gather(stream: Duplex): void {
  if (stream.writableCorked > 0) return;
  stream.cork();
  setImmediate(() => stream.uncork());
}

function limited(webSocket: WebSocket, stream: Duplex): Socket {
  const [frames, bytes] = [new RateLimit(FRAME_RATE), new RateLimit(BYTE_RATE)];
  const socket: Socket = {
    send(text) {
      gather(stream);
      if (webSocket.bufferedAmount > MAX_UNSENT_BYTES) webSocket.terminate();
      else webSocket.send(text);
    },
    close: () => webSocket.close(),
    onmessage: null,
    onclose: null,
  };
  const admit = (data: Buffer): boolean => {
    if (webSocket.readyState !== webSocket.OPEN) return false;
    if (frames.allows() && bytes.allows('', data.length)) return true;
    webSocket.close(1008, 'Too much, too fast');
    webSocket.terminate();
    return false;
  };
  webSocket.on('message', (data: Buffer) => admit(data) && socket.onmessage?.(data.toString()));
  webSocket.on('ping', admit).on('pong', admit);
  // `ws` has by then begun to close the socket, with the code for the fault.
  webSocket.on('error', () => {});
  webSocket.on('close', () => socket.onclose?.());
  return socket;
}

export function serveSockets(http: HttpServer, server: Server): void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.frameBytes });
  const perAddress = new Map<string, number>();
  const count = (address: string, change: number): void => {
    const open = (perAddress.get(address) ?? 0) + change;
    if (open > 0) perAddress.set(address, open);
    else perAddress.delete(address);
  };

  function objection(request: IncomingMessage, address: string): string | undefined {
    if (request.url?.split('?')[0] !== `/${SOCKET_PATH}`) return '404 Not Found';
    if (!isOwnPage(request)) return '403 Forbidden';
    const crowded =
      sockets.clients.size >= MAX_SOCKETS || (perAddress.get(address) ?? 0) >= MAX_SOCKETS_PER_ADDRESS;
    return crowded && !isThisMachine(address) ? '429 Too Many Requests' : undefined;
  }

  http.on('upgrade', (request, stream, head) => {
    const clientAddress = request.socket.remoteAddress ?? '';
    const status = objection(request, clientAddress);
    if (status) {
      stream
        .on('error', () => {})
        .end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
      return;
    }
    request.socket.setKeepAlive(true, KEEP_ALIVE_MS);
    sockets.handleUpgrade(request, stream, head, (webSocket) => {
      count(clientAddress, 1);
      webSocket.on('close', () => count(clientAddress, -1));
      server.accept(limited(webSocket, stream), { clientAddress, httpHeaders: {} });
    });
  });
}
