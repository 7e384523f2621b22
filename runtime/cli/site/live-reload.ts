/** Reloads an author's open pages when their lessons change. */
import type { IncomingMessage, Server } from 'node:http';
import { WebSocketServer } from 'ws';
import type { Site } from './assemble.ts';

const PATH = '/lessons-changed';
const SCRIPT = `<script>new WebSocket(location.origin.replace('http', 'ws') + '${PATH}').onmessage = () => location.reload();</script>`;

export function withLiveReload(site: Site): Site {
  return new Map(
    [...site].map(([path, content]) => [
      path,
      typeof content === 'string' && path.endsWith('.html')
        ? content.replace('</head>', `${SCRIPT}</head>`)
        : content,
    ]),
  );
}

/** Returns the function that reloads every page. */
export function serveLiveReload(server: Server): () => void {
  const pages = new WebSocketServer({ noServer: true, maxPayload: 1 });
  server.on('upgrade', (request: IncomingMessage, socket, head) => {
    if (request.url !== PATH) socket.destroy();
    else pages.handleUpgrade(request, socket, head, (page) => page.on('error', () => page.terminate()));
  });
  return () => pages.clients.forEach((page) => page.send('reload'));
}
