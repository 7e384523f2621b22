/**
 * One client, through all its reloads. New code starts in a second frame behind the one in sight,
 * and takes its place only once it has drawn itself, so a reload never shows an empty page. If an
 * edit throws as it starts, the last good frame stays.
 */
import * as v from 'valibot';
import type { ClientProgram, LibrarySource } from '../../build/types.ts';
import type { JsonObject } from '../../meteor/host.ts';
import type { CachedCollection } from '../../meteor/tools.ts';
import type { Evaluation } from '../engine.ts';
import { Latest } from '../latest.ts';
import type { Preview } from '../live-app.ts';
import type { ClientId } from '../network.ts';
import * as messages from '../remote/messages.ts';
import { PREVIEW_LIBRARY, type ClientRelease } from './api.ts';
import { ClientFrame, type FrameOwner } from './client-frame.ts';
import type { ClientStorage } from './store.ts';

export interface PreviewOwner extends Omit<FrameOwner, 'left' | 'store'> {
  libraries: LibrarySource;
  storage: ClientStorage;
  isOnline(): boolean;
  /** Settles when no build is under way. */
  built(): Promise<void>;
  /** Settles, soon, when the client seems to have its first data. */
  fed(): Promise<void>;
  /** New code is about to run. */
  starting(): void;
  ready(): void;
  disposed(): void;
}

/** `push` is a hot code push, which keeps `Session`. `fresh` starts anew. */
export type Arrival = 'push' | 'fresh';

/** A frame that is stuck cannot hand over its state, and must not hold up the code that mends it. */
const MIGRATION_MS = 4000;
/** An app that leaves its page this soon, twice running, would do so for ever. */
const RELOAD_LOOP_MS = 3000;

const NOT_RUNNING = 'The client is not running. Mend the error that stopped it, and it will start again.';
const KEEPS_LEAVING =
  'The app keeps reloading or leaving its page, so it was stopped. Look for code that sets `location`.';
const KEEPS_LOOPING =
  'The client ran into an endless loop again, so it is stopped until you edit or reload it.';

export class LivePreview implements Preview {
  readonly id: ClientId;
  readonly #owner: PreviewOwner;
  readonly #stage = document.createElement('div');
  readonly #runs = new Latest();
  #release: ClientRelease | null = null;
  /** `state` is `good` if it started without an error, and `retired` once it belongs to a past app. */
  #shown: { frame: ClientFrame; state: 'good' | 'broken' | 'retired' } | null = null;
  #starting: ClientFrame | null = null;
  #spare: ClientFrame | null;
  #lastScript: string | null = null;
  #leftAt = -Infinity;

  constructor(id: ClientId, container: HTMLElement, owner: PreviewOwner) {
    this.id = id;
    this.#owner = owner;
    this.#stage.style.cssText = 'position:relative;width:100%;height:100%';
    container.append(this.#stage);
    this.#spare = this.#newFrame(null);
  }

  /** Runs a version of the client in place of the present one. */
  run(release: ClientRelease, arrival: Arrival): void {
    if (arrival === 'fresh') this.retire();
    this.#release = release;
    this.#abandonStart();
    void this.#runs.run((overtaken) =>
      this.#start(release, overtaken).catch((error: unknown) => {
        if (overtaken()) return;
        if (this.#shown?.state === 'retired') this.#drop(this.#shown.frame);
        this.#owner.problem({
          kind: 'crash',
          side: 'client',
          message: `The client could not load. ${String(error)}`,
          place: null,
        });
      }),
    );
  }

  /** Swaps the styles of the running client. `release` differs from the last in nothing else. */
  restyle(release: ClientRelease): void {
    this.#release = release;
    this.#tellFrames('restyle', release.program.styles);
  }

  /** The app that it runs is over. Its last picture stays until the next app has one. */
  retire(): void {
    this.#runs.cancel();
    this.#abandonStart();
    this.#release = null;
    if (!this.#shown) return;
    this.#shown.frame.disconnect();
    this.#shown.state = 'retired';
  }

  /** There is no client to show. */
  clear(): void {
    this.retire();
    this.#shown?.frame.dispose();
    this.#shown = null;
  }

  setOnline(online: boolean): void {
    this.#tellFrames('online', online);
  }

  /** Gets the next frame ready, at a quiet moment. */
  prepare(): void {
    if (!this.#release || this.#lastScript === null) return;
    this.#spare ??= this.#newFrame(this.#release.frameUrl).load(this.#lastScript);
  }

  evaluate(code: string): Promise<Evaluation> {
    return messages.evaluateThrough(code, async (script) => {
      const frame = await this.#running();
      if (!frame) throw new Error(NOT_RUNNING);
      return frame.channel.call('evaluate', script);
    });
  }

  async cache(): Promise<CachedCollection[]> {
    const answer = await (await this.#running())?.channel.call('cache', null).catch(() => []);
    return v.parse(v.fallback(messages.cache, []), answer);
  }

  reload(): void {
    if (this.#release) this.run(this.#release, 'fresh');
  }

  dispose(): void {
    this.clear();
    this.#spare?.dispose();
    this.#spare = null;
    this.#stage.remove();
    this.#owner.disposed();
  }

  async #running(): Promise<ClientFrame | null> {
    await this.#owner.built();
    await this.#runs.settled();
    return this.#shown && this.#shown.state !== 'retired' ? this.#shown.frame : null;
  }

  async #start(release: ClientRelease, overtaken: () => boolean): Promise<void> {
    const owner = this.#owner;
    const [script, migration] = await Promise.all([
      owner.libraries.script(PREVIEW_LIBRARY, release.program.libraries),
      this.#migration(),
    ]);
    if (overtaken()) return;
    const frame = (this.#starting = this.#takeFrame(release.frameUrl, script));
    owner.starting();
    const start = {
      ...this.#release!,
      migration,
      storage: owner.storage.contents(),
      online: owner.isOnline(),
    };
    const clean = (await frame.channel.call('start', start)) === true;
    if (clean && this.#shown) await owner.fed();
    if (overtaken()) return;
    if (!clean && this.#shown?.state === 'good') return this.#abandonStart();
    this.#starting = null;
    frame.show(`Client ${this.id}`, this.#shown?.frame ?? null);
    this.#shown = { frame, state: clean ? 'good' : 'broken' };
    owner.ready();
  }

  #migration(): Promise<JsonObject | null> {
    return new Promise((resolve) => {
      if (!this.#shown) return resolve(null);
      const timer = setTimeout(resolve, MIGRATION_MS, null);
      void this.#shown.frame.channel
        .call('migrate', null)
        .then((state) => v.parse(messages.migration, state))
        .then(resolve, () => resolve(null))
        .finally(() => clearTimeout(timer));
    });
  }

  #takeFrame(url: string | null, script: string): ClientFrame {
    const spare = this.#spare;
    this.#spare = null;
    this.#lastScript = script;
    if (spare?.suits(url, script)) return spare.load(script);
    spare?.dispose();
    return this.#newFrame(url).load(script);
  }

  #newFrame(url: string | null): ClientFrame {
    const owner = this.#owner;
    let loops = 0;
    const frame: ClientFrame = new ClientFrame(this.#stage, url, {
      ...owner,
      problem: (problem) => {
        owner.problem(problem);
        // A frame can share the page's thread, which a timer that loops each time would never give back.
        if (problem.kind === 'loop' && ++loops > 1 && this.#drop(frame)) this.#halt(KEEPS_LOOPING);
      },
      store: (write) => owner.storage.write(write),
      left: () => this.#drop(frame) && this.#left(),
    });
    return frame;
  }

  #abandonStart(): void {
    this.#starting?.dispose();
    this.#starting = null;
  }

  #tellFrames(name: 'restyle' | 'online', value: ClientProgram['styles'] | boolean): void {
    for (const frame of [this.#shown?.frame, this.#starting]) frame?.channel.tell(name, value);
  }

  /** Removes a frame at once. Returns whether it was running the client. */
  #drop(frame: ClientFrame): boolean {
    frame.dispose();
    if (frame === this.#spare) this.#spare = null;
    if (frame !== this.#shown?.frame) return frame === this.#starting;
    this.#shown = null;
    // New code that is on its way carries on.
    return this.#starting === null;
  }

  #left(): void {
    const again = performance.now() - this.#leftAt < RELOAD_LOOP_MS;
    this.#leftAt = performance.now();
    if (again) return this.#halt(KEEPS_LEAVING);
    this.#owner.log({
      level: 'info',
      text: 'The app changed its location. A preview has one page, so it reloaded.',
    });
    this.reload();
  }

  #halt(message: string): void {
    this.#runs.cancel();
    this.#starting = null;
    this.#owner.problem({ kind: 'loop', side: 'client', message, place: null });
  }
}
