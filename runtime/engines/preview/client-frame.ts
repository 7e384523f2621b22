/**
 * One frame, which runs one version of the client, once. It is made ahead of need and stays out of
 * sight and out of reach until it is shown. Its port says who it is: nothing that it sends can.
 */
import * as v from 'valibot';
import type { ClientNotice } from '../../meteor/tools.ts';
import { Channel, dialling, type Dial } from '../channel/channel.ts';
import { portWire } from '../channel/wire.ts';
import type { LogLine, Problem } from '../engine.ts';
import * as messages from '../remote/messages.ts';
import { checked } from '../remote/messages.ts';
import { SandboxFrame } from '../sandbox-frame.ts';
import type { FrameApi } from './api.ts';
import { STORAGE_AREAS, type StorageWrite } from './store.ts';

export interface FrameOwner {
  dial: Dial;
  log(line: LogLine): void;
  problem(problem: Problem): void;
  notice(notice: ClientNotice): void;
  store(write: StorageWrite): void;
  /** The app has made the frame load another document, or this one again. */
  left(): void;
}

const storageWrite = v.object({
  area: v.picklist(STORAGE_AREAS),
  key: v.nullable(v.string()),
  value: v.nullable(v.string()),
});

const FILL = 'position:absolute;inset:0;width:100%;height:100%;border:0;background:#fff;color-scheme:light';

export class ClientFrame {
  readonly channel: Channel<FrameApi>;
  readonly #frame: SandboxFrame;
  readonly #url: string | null;
  readonly #port: MessagePort;
  #script: string | null = null;

  constructor(stage: HTMLElement, url: string | null, owner: FrameOwner) {
    const { port1, port2 } = new MessageChannel();
    this.#url = url;
    this.#port = port2;
    const handlers = {
      log: messages.logHandler(owner.log),
      problem: checked(messages.problem, (problem) => owner.problem({ ...problem, side: 'client' })),
      notice: checked(messages.clientNotice, owner.notice),
      store: checked(storageWrite, owner.store),
      leaving: () => owner.left(),
    };
    this.channel = new Channel(portWire(port1), handlers, dialling(owner.dial));
    this.#frame = new SandboxFrame(url);
    const { element } = this.#frame;
    // Transparent and not hidden, since start-up code may measure the page.
    element.style.cssText = `${FILL};opacity:0`;
    element.inert = true;
    element.setAttribute('aria-hidden', 'true');
    // For an app that leaves without a word. A server's address may load more than once by itself.
    let loads = 0;
    if (url === null) element.addEventListener('load', () => ++loads > 1 && owner.left());
    stage.append(element);
  }

  /** Whether it loads from `url`, and has been given no script but this. */
  suits(url: string | null, script: string): boolean {
    return this.#url === url && (this.#script ?? script) === script;
  }

  /** Gives it the runtime, unless it has it. */
  load(script: string): this {
    if (this.#script === null) {
      this.#script = script;
      this.#frame.post(script);
      this.#frame.post(null, this.#port);
    }
    return this;
  }

  /** Brings it into sight, and hands it the focus if the frame that it replaces had that. */
  show(title: string, replaced: ClientFrame | null): void {
    const { element } = this.#frame;
    const hadFocus = replaced !== null && document.activeElement === replaced.#frame.element;
    element.style.cssText = FILL;
    element.inert = false;
    element.removeAttribute('aria-hidden');
    element.title = title;
    replaced?.dispose();
    if (hadFocus) element.focus();
  }

  /** Cuts it off from the page and the server. It stays in sight. */
  disconnect(): void {
    this.channel.close('The client reloaded before it could answer.');
  }

  dispose(): void {
    this.disconnect();
    this.#frame.remove();
  }
}
