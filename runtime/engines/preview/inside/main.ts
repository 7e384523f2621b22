/**
 * The entry of the `preview` library: what runs in a client's frame. The channel to the page lives
 * in this closure alone, so app code cannot reach it.
 */
import { bootClient } from '../../../meteor/boot/client.ts';
import type { ClientHost } from '../../../meteor/host.ts';
import type { ClientTools } from '../../../meteor/tools.ts';
import { Channel } from '../../channel/channel.ts';
import { awaitWire } from '../../channel/handover.ts';
import { forwardConsole } from '../../remote/console.ts';
import { errorReporter, reportUncaught } from '../../remote/errors.ts';
import { evaluate } from '../../remote/evaluate.ts';
import { installFetch } from '../../remote/fetch.ts';
import { installWebSocket } from '../../remote/web-socket.ts';
import { CONFINING_HEAD } from '../../sandbox-page.ts';
import type { FrameApi, PageApi } from '../api.ts';
import { containFocus } from './focus.ts';
import { applyHead, applyStyles } from './head.ts';
import { containNavigation } from './navigation.ts';
import { wrapProperty } from './patch.ts';
import { servePublicFiles } from './public-files.ts';
import { PublicUrls } from './public-urls.ts';
import { installStorage } from './storage.ts';

/** How long start-up code may wait for something before the preview is shown anyway. */
const PATIENCE_MS = 1500;

/** Errors that stop an app from starting. It can recover from others, as from a helper that ran too early. */
const FATAL = ['loading the app', 'Meteor.startup', 'a loop'];

/** While a message is handled, `window.event` would lead to its port. */
function hidePortEvents(): void {
  const isPrototypeOf = Function.prototype.call.bind(Object.prototype.isPrototypeOf) as (
    a: object,
    b: unknown,
  ) => boolean;
  const { prototype } = MessageEvent;
  wrapProperty(window, 'event', { get: (_, event) => (isPrototypeOf(prototype, event) ? undefined : event) });
}

awaitWire((wire) => {
  let tools: Partial<ClientTools> = {};
  let urls: PublicUrls | null = null;
  let isOnline = true;

  const api: FrameApi = {
    async start({ program, settings, publicFiles, rootUrl, migration, storage, online }) {
      isOnline = online;
      urls = new PublicUrls(rootUrl, publicFiles);
      installStorage(storage, (write) => page.tell('store', write));
      installWebSocket(rootUrl, (address) => page.open(address));
      installFetch(rootUrl, (path) => publicFiles.get(path));
      servePublicFiles(urls);
      applyStyles(program.styles, urls);
      await applyHead(program.head);

      let clean = true;
      const host: ClientHost = {
        rootUrl,
        settings,
        migration,
        notify: (notice) => page.tell('notice', notice),
        reportError(error, during) {
          if (FATAL.includes(during)) clean = false;
          reportError(error, during);
        },
      };
      const client = bootClient(program, host);
      tools = client.tools;
      await Promise.race([client.ready, new Promise((done) => setTimeout(done, PATIENCE_MS))]);
      return clean;
    },
    restyle: (styles) => void (urls && applyStyles(styles, urls)),
    online(online) {
      isOnline = online;
      dispatchEvent(new Event(online ? 'online' : 'offline'));
    },
    evaluate,
    cache: () => tools.cache?.() ?? [],
    migrate: () => tools.migrate?.() ?? {},
  };

  const page: Channel<PageApi> = new Channel(wire, { ...api });
  const reportError = errorReporter('client', (problem) => page.tell('problem', problem));
  if (!document.querySelector('base')) document.head.insertAdjacentHTML('afterbegin', CONFINING_HEAD);
  hidePortEvents();
  forwardConsole((line) => page.tell('log', line), true);
  reportUncaught(reportError);
  containFocus();
  containNavigation();
  wrapProperty(Navigator.prototype, 'onLine', { get: () => isOnline });
  addEventListener('beforeunload', (event) => event.isTrusted && page.tell('leaving', null));
});
