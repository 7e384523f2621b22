/** DDP on a real WebSocket. A visitor gets a socket to the server, and nothing of the control channel. */
import type { IncomingMessage, Server } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { MAX_FRAME_LENGTH } from '../../meteor/ddp-common/frames.ts';
import type { Socket } from '../../meteor/host.ts';
import type { Visitor } from '../../meteor/package.ts';

const DDP_PATH = /^\/(?:sockjs\/)?websocket\/?(?:\?|$)/;

/** In UTF-8, one unit of a frame's length takes up to three bytes. */
const MAX_FRAME_BYTES = 3 * MAX_FRAME_LENGTH;

/** A client that leaves this much unread is dropped. */
const MAX_UNREAD_BYTES = 256 * 1024 * 1024;

/** The headers that Meteor shows to an app. Cookies are not among them. */
const SHOWN_HEADER =
  /^(?:referer|user-agent|host|accept-language|dnt|via|forwarded|x-(?:forwarded-\w+|real-ip|client-ip|cluster-client-ip))$/;

/** `HTTP_FORWARDED_COUNT` is the number of proxies in front, as on Meteor. */
function visitorOf({ headers, socket }: IncomingMessage): Visitor {
  const proxies = Number(process.env['HTTP_FORWARDED_COUNT']) || 0;
  const address =
    proxies > 0
      ? String(headers['x-forwarded-for'] ?? '')
          .split(',')
          .at(-proxies)
      : socket.remoteAddress;
  const shown = Object.entries(headers).filter(([name]) => SHOWN_HEADER.test(name));
  return {
    clientAddress: address?.trim().replace(/^::ffff:/, '') ?? '',
    httpHeaders: Object.fromEntries(shown.map(([name, value]) => [name, String(value)])),
  };
}

function join(client: WebSocket, socket: Socket): void {
  socket.onmessage = (text) =>
    client.bufferedAmount > MAX_UNREAD_BYTES ? client.terminate() : client.send(text);
  socket.onclose = () => client.close();
  client.on('message', (data) => socket.send(data.toString()));
  // An error is followed by `close`.
  client.on('error', () => undefined);
}

/** Takes the WebSockets at `/websocket`, and refuses any other unless `isOthers` says that it has a taker. */
export function serveDdp(
  server: Server,
  connect: (visitor: Visitor) => Promise<Socket>,
  isOthers: (request: IncomingMessage) => boolean = () => false,
): void {
  const sockets = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: MAX_FRAME_BYTES });
  server.on('upgrade', (request: IncomingMessage, stream, head) => {
    if (isOthers(request)) return;
    const refuse = (status: string) =>
      stream.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
    stream.on('error', () => stream.destroy());
    if (!DDP_PATH.test(request.url ?? '')) return void refuse('404 Not Found');
    connect(visitorOf(request)).then(
      (socket) => {
        if (stream.destroyed) return socket.close();
        stream.on('close', () => socket.close());
        sockets.handleUpgrade(request, stream, head, (client) => join(client, socket));
      },
      () => refuse('503 Service Unavailable'),
    );
  });
}
