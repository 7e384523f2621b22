/**
 * A frame for code that is not trusted. It never has the site's origin, so it cannot read the site's
 * storage or touch the site's page, and it may neither navigate that page nor open another.
 */
import { CONFINING_HEAD, HELLO, loaderPage } from './sandbox-page.ts';

const SANDBOX = 'allow-scripts allow-forms allow-modals';

export class SandboxFrame {
  readonly element = document.createElement('iframe');
  readonly #origin: string;
  readonly #waiting = new AbortController();
  readonly #greeted: Promise<void>;

  /** Without a `url` its origin is opaque. A `url` must serve `loaderPage`. The frame is not in the page yet. */
  constructor(url: string | null = null) {
    const { element } = this;
    this.#origin = url === null ? 'null' : new URL(url).origin;
    if (url === null) {
      element.setAttribute('sandbox', SANDBOX);
      element.srcdoc = loaderPage(CONFINING_HEAD);
    } else {
      if (this.#origin === location.origin) throw new Error("An app cannot run on the site's own origin.");
      element.setAttribute('sandbox', `${SANDBOX} allow-same-origin`);
      element.allow = 'cross-origin-isolated';
      element.src = url;
    }
    this.#greeted = new Promise((greeted) => {
      const listen = ({ source, origin, data }: MessageEvent) => {
        if (!source || source !== element.contentWindow || origin !== this.#origin || data !== HELLO) return;
        this.#waiting.abort();
        greeted();
      };
      addEventListener('message', listen, { signal: this.#waiting.signal });
    });
  }

  /** Messages arrive in the order of the calls. The first must be the script. */
  post(message: unknown, ...ports: MessagePort[]): void {
    const target = this.#origin === 'null' ? '*' : this.#origin;
    void this.#greeted.then(() => this.element.contentWindow?.postMessage(message, target, ports));
  }

  /** Puts the frame in the page, unseen. */
  hide(): this {
    this.element.style.display = 'none';
    document.body.append(this.element);
    return this;
  }

  remove(): void {
    this.#waiting.abort();
    this.element.remove();
  }
}
