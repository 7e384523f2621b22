/** Hot code push: tells each open page which client is current, and what keeps a newer one from running. */
import type { IncomingMessage, Server } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { NEWS_PATH, type News } from './page-api.ts';

const WITHHELD = 'The app has an error. Its terminal says which.';

export const wantsNews = (request: IncomingMessage): boolean => request.url === NEWS_PATH;

/** Errors can quote the server's code, so only the app's own page, opened on this machine, is told them. */
function isDeveloper({ socket, headers }: IncomingMessage): boolean {
  const isLocal =
    /^(?:::1|(?:::ffff:)?127\..*)$/.test(socket.remoteAddress ?? '') && !headers['x-forwarded-for'];
  const namesLocal = /^(?:localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/.test(headers.host ?? '');
  return isLocal && namesLocal && headers.origin === `http://${headers.host}`;
}

/** Gives the function that announces news. A page that comes later hears the latest. */
export function serveNews(server: Server): (news: News) => void {
  const sockets = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: 1 });
  const pages = new Map<WebSocket, boolean>();
  let latest: News | null = null;

  function tell(page: WebSocket): void {
    if (!latest) return;
    const errors = pages.get(page) || latest.errors.length === 0 ? latest.errors : [WITHHELD];
    page.send(JSON.stringify({ ...latest, errors }));
  }

  server.on('upgrade', (request: IncomingMessage, stream, head) => {
    if (!wantsNews(request)) return;
    sockets.handleUpgrade(request, stream, head, (page) => {
      pages.set(page, isDeveloper(request));
      page.on('error', () => page.terminate()).on('close', () => pages.delete(page));
      tell(page);
    });
  });
  return (news) => {
    latest = news;
    for (const page of pages.keys()) tell(page);
  };
}
