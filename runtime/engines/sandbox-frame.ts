/**
 * A frame that runs what the page sends it, and nothing else. It has an opaque origin, so it cannot
 * read the site's storage or touch the site's page, and it may neither navigate that page nor open
 * another. Its content policy keeps it off plain HTTP, and so off the user's machine and network.
 */
import { MAIN_PORT, rootUrlAt } from './remote/address.ts';

const SANDBOX = 'allow-scripts allow-forms allow-modals';

const POLICY = "default-src blob: data: https: wss: 'unsafe-inline' 'unsafe-eval'; form-action 'none'";

/** Takes one script, from the page alone: a sibling frame can post here too. */
const LOADER = `onmessage = (event) => { if (event.source === parent) { onmessage = null; (0, eval)(event.data); } };`;

/** The document of a frame that is waiting for its script. */
export const loaderPage = (head = ''): string =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}<script>${LOADER}</script></head><body></body></html>`;

const SANDBOXED_PAGE = loaderPage(
  `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><base href="${rootUrlAt(MAIN_PORT)}">`,
);

export class SandboxFrame {
  readonly element = document.createElement('iframe');
  readonly #loaded: Promise<unknown>;
  readonly #origin: string;

  /**
   * Makes a frame that is not in the page yet. Given a `url` that serves `loaderPage`, the frame
   * keeps that URL's origin, which must not be the site's.
   */
  constructor(url: string | null = null) {
    const { element } = this;
    this.#origin = url === null ? '*' : new URL(url).origin;
    if (this.#origin === location.origin) throw new Error("An app cannot run on the site's own origin.");
    element.setAttribute('sandbox', url === null ? SANDBOX : `${SANDBOX} allow-same-origin`);
    if (url === null) element.srcdoc = SANDBOXED_PAGE;
    else element.src = url;
    this.#loaded = new Promise((loaded) => element.addEventListener('load', loaded, { once: true }));
  }

  /** Messages arrive in the order of the calls. The first must be the script. */
  post(message: unknown, ...ports: MessagePort[]): void {
    void this.#loaded.then(() => this.element.contentWindow?.postMessage(message, this.#origin, ports));
  }

  /** Puts the frame in the page, unseen. */
  hide(): this {
    this.element.hidden = true;
    this.element.style.display = 'none';
    document.body.append(this.element);
    return this;
  }
}
