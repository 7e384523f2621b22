/** A preview has no address bar, so a click on a link in an account's mail opens it in the first client. */
import { WebLinksAddon } from '@xterm/addon-web-links';
import type { LiveApp } from '../../runtime/engines/live-app.ts';

const MAIL_LINK = /https?:\/\/[^\s/]+\/#\/(?:reset-password|enroll-account|verify-email)\/[\w-]+/;

export function mailLinks(app: LiveApp): WebLinksAddon {
  function open(_click: MouseEvent, link: string): void {
    const fragment = JSON.stringify(link.slice(link.lastIndexOf('#')));
    void app.previews()[0]?.evaluate(`location.replace(location.href.split('#')[0] + ${fragment})`);
  }
  return new WebLinksAddon(open, { urlRegex: MAIL_LINK });
}
