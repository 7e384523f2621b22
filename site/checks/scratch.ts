/** A hidden copy of an app, with a server, a database and clients of its own. It lives for one goal. */
import { createBuilder } from '../../runtime/build/builder.ts';
import type { LibrarySource } from '../../runtime/build/types.ts';
import type { AppProblem, AppSource, Preview } from '../../runtime/engines/live-app.ts';
import { createLiveApp } from '../../runtime/engines/live/index.ts';
import type { ClientId } from '../../runtime/engines/network.ts';
import { settle } from './settle.ts';
import { Stage } from './stage.ts';

/**
 * Browsers slow down the timers of a frame that is hidden or out of view, so these are in view and
 * transparent. Being inert, in a closed shadow root, they are out of reach of everything else.
 */
function hiddenPlace(): { host: HTMLElement; root: ShadowRoot } {
  const host = document.createElement('div');
  host.inert = true;
  host.ariaHidden = 'true';
  host.style.cssText = 'position:fixed;inset:0;z-index:-1;overflow:hidden;opacity:0;pointer-events:none';
  document.body.append(host);
  return { host, root: host.attachShadow({ mode: 'closed' }) };
}

export class ScratchStage extends Stage {
  /** What the app has thrown, or failed to build with, unprovoked. */
  readonly errors: string[] = [];
  readonly #place = hiddenPlace();
  readonly #previews = new Map<string, Preview>();
  #source: AppSource;
  #loading: Promise<void>;
  #closed = false;
  /** The value of `activity` when the app was last at rest. */
  #restedAt: number | null = null;

  /** It always runs on the `worker` engine: a page can have only one WebContainer, and that is the learner's. */
  constructor(libraries: LibrarySource, source: AppSource) {
    super(createLiveApp({ libraries, engine: 'worker', spares: false }));
    const seen = new WeakSet<AppProblem>();
    this.app.on('problems', (problems) => {
      for (const problem of problems.filter((each) => !seen.has(each))) {
        const { message, place } = problem;
        seen.add(problem);
        this.errors.push(place ? `${message} (${place.path}:${place.line})` : message);
      }
    });
    this.#source = source;
    this.#loading = this.app.load({ ...source, database: null });
  }

  idOf(letter: string): ClientId {
    return `scratch-${letter}`;
  }

  /** A client starts when a goal first asks for it. */
  preview(letter: string): Preview {
    this.#refuseIfClosed();
    let preview = this.#previews.get(letter);
    if (!preview) {
      const container = document.createElement('div');
      container.style.cssText = 'position:absolute;width:360px;height:640px';
      this.#place.root.append(container);
      preview = this.app.addPreview(this.idOf(letter), container);
      this.#previews.set(letter, preview);
      this.#restedAt = null;
    }
    return preview;
  }

  async settle(): Promise<void> {
    this.#refuseIfClosed();
    if (this.#restedAt === this.activity) return;
    await this.#loading;
    await settle(this, () => this.#refuseIfClosed());
    this.#restedAt = this.activity;
  }

  async act<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    await this.settle();
    const result = await action();
    this.#restedAt = null;
    await this.settle();
    return result;
  }

  run<Result>(action: () => Promise<Result>): Promise<Result> {
    return this.act(action);
  }

  async provoke<Result>(action: () => Promise<Result>): Promise<Result> {
    await this.settle();
    const known = this.errors.length;
    const result = await this.act(action);
    this.errors.length = known;
    return result;
  }

  restart(): Promise<void> {
    return this.act(() => this.app.load(this.#source));
  }

  push(): Promise<void> {
    const files = new Map(this.#source.files);
    for (const [path, content] of files) {
      if (/(^|\/)client\/.*\.[jt]s$/.test(path) && typeof content === 'string')
        files.set(path, `${content}\n;`);
    }
    this.#source = { ...this.#source, files };
    return this.act(() => this.app.update(files));
  }

  async serves(text: string): Promise<boolean> {
    const { client, publicFiles } = await createBuilder().build(this.#source.files);
    const served = [
      client?.head,
      ...(client?.modules.map(({ code }) => code) ?? []),
      ...(client?.styles.map(({ css }) => css) ?? []),
      ...publicFiles.values(),
    ];
    return served.some((content) => typeof content === 'string' && content.includes(text));
  }

  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    super.close();
    this.app.dispose();
    this.#place.host.remove();
  }

  #refuseIfClosed(): void {
    if (this.#closed) throw new Error('The scratch app has been closed.');
  }
}
