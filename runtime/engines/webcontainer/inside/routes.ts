/** What the gateway serves over HTTP: the document of a frame, and the shell's requests to the page. */
import type { IncomingMessage, RequestListener } from 'node:http';
import { loaderPage } from '../../sandbox-page.ts';
import { TERMINAL_ROUTE, type TerminalRequest } from '../layout.ts';

const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  // An isolated page can frame only a document that says these.
  'cross-origin-embedder-policy': 'credentialless',
  'cross-origin-resource-policy': 'cross-origin',
};

async function bodyOf(request: IncomingMessage): Promise<TerminalRequest> {
  let body = '';
  for await (const text of request.setEncoding('utf8')) body += text;
  return JSON.parse(body) as TerminalRequest;
}

export function requestHandler(
  token: string,
  ask: (request: TerminalRequest) => Promise<unknown>,
): RequestListener {
  return (request, response) => {
    if (request.url !== TERMINAL_ROUTE) return void response.writeHead(200, PAGE_HEADERS).end(loaderPage());
    if (request.headers.authorization !== token)
      return void response.writeHead(403).end('Only the shell may ask.');
    bodyOf(request)
      .then(ask)
      .then(
        (answer) => response.end(JSON.stringify(answer ?? null)),
        (error: Error) => response.writeHead(500).end(error.message),
      );
  };
}
