/** Gives a server the make-believe `localhost` of the page that runs it. */
import { fromBase64 } from '../../meteor/ejson/base64.ts';
import type { Channel } from '../channel/channel.ts';
import { installFetch } from './fetch.ts';
import type { ServerOwnerApi } from './serve.ts';
import { installWebSocket } from './web-socket.ts';

export function installLoopback(rootUrl: string, page: Channel<ServerOwnerApi>): void {
  installWebSocket(rootUrl, (address) => page.open(address));
  installFetch(rootUrl, async (path) => {
    const base64 = await page.call('publicFile', path);
    return typeof base64 === 'string' ? fromBase64(base64) : undefined;
  });
}
