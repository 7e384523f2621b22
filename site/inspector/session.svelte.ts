/**
 * What the panels share: the recording, the selected frame and the pause. The recording is not
 * reactive itself. Reading `recording` subscribes to one signal, which fires at most every
 * `REFRESH` milliseconds however fast frames come.
 */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import type { ClientId } from '../../runtime/engines/network.ts';
import type { InspectorController } from './controller.svelte.ts';
import { Recording } from './model/recording.ts';
import type { Entry } from './model/types.ts';
import { FrameView, matcher } from './model/view.ts';
import { Probe } from './probe.svelte.ts';
import type { TapeEvent } from './tape.ts';

const REFRESH = 50;

const sessions = new WeakMap<InspectorController, Session>();

export class Session {
  /** A controller's tape can be played once, so its session outlives any one dock. */
  static of(controller: InspectorController): Session {
    const session = sessions.get(controller) ?? new Session(controller);
    sessions.set(controller, session);
    return session;
  }

  readonly controller: InspectorController;
  readonly app: LiveApp;
  readonly probe: Probe;
  selected = $state.raw<Entry | null>(null);
  /** While paused, frames from this one on are recorded but not shown. */
  pausedAt = $state.raw<{ seq: number; at: number } | null>(null);
  /** An imported trace. It is shown in place of the app's traffic, which is still recorded. */
  trace = $state.raw<{ name: string; recording: Recording; end: number } | null>(null);
  /** Who the composer sends as. `''` asks for a new bare connection. */
  sender = $state<ClientId>('A');
  #live = new Recording(performance.now());
  #version = $state(0);
  /** Rises when frames that were already filtered must be filtered again. */
  #epoch = $state(0);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #check: ReturnType<typeof setTimeout> | undefined;

  #view = $derived.by(() => {
    void this.#epoch;
    return new FrameView((this.trace?.recording ?? this.#live).store, matcher(this.controller.filter));
  });

  /** The view takes one turn for each refresh, however many parts of a panel read it. */
  #advanced = $derived.by(() => {
    void this.#version;
    if (!this.#view.advance(this.pausedAt?.seq)) this.changed(0);
    return { view: this.#view };
  });

  /** By client, the `seq` of the oldest frame on hold. */
  #holds = $derived.by(() => {
    const since = (id: ClientId) => {
      const [oldest] = this.app.network.held(id);
      return oldest ? (this.#live.inFlight(oldest)?.seq ?? 0) : Infinity;
    };
    return this.trace ? [] : this.clients().map((id) => ({ id, since: since(id) }));
  });

  private constructor(controller: InspectorController) {
    this.controller = controller;
    this.app = controller.app;
    this.probe = new Probe(this);
    controller.tape.play((event) => this.#write(event));
    this.app.on('database', () => this.changed());
    this.app.on('status', () => this.changed());
    this.app.network.on('conditions', () => this.changed());
    this.app.on('clientReady', ({ client }) => void this.#reloaded(client));
  }

  /** The app's own traffic, even while a trace is open. */
  get live(): Recording {
    void this.#version;
    return this.#live;
  }

  /** The traffic on show. */
  get recording(): Recording {
    const { live, trace } = this;
    return trace?.recording ?? live;
  }

  /** The present moment of the recording on show. */
  get now(): number {
    return this.pausedAt?.at ?? this.trace?.end ?? performance.now() - this.live.origin;
  }

  /** The frames that pass the filter. */
  frames(): FrameView {
    return this.#advanced.view;
  }

  /** The previews, and whoever else is connected. */
  clients(): ClientId[] {
    void this.#version;
    const previews = this.app.previews().map(({ id }) => id);
    const connected = this.app.network.connections().map(({ client }) => client);
    return [...previews.sort(), ...connected].filter((id, index, all) => all.indexOf(id) === index);
  }

  /** Where a frame is on its journey. */
  progress(entry: Entry): 'arrived' | 'lost' | 'held' | 'in flight' {
    void this.#version;
    if (entry.endedAt !== null) return entry.lost ? 'lost' : 'arrived';
    const hold = this.#holds.find(({ id }) => id === entry.link.client);
    return hold && entry.seq >= hold.since ? 'held' : 'in flight';
  }

  /** Has the panels read the recording again, soon. */
  changed(delay = REFRESH): void {
    this.#timer ??= setTimeout(() => this.#refresh(), delay);
  }

  /** Opens a frame in the log, and lifts any filter or pause that would hide it. */
  show(seq: number): void {
    const entry = this.recording.store.get(seq);
    if (!entry) return;
    if (this.pausedAt && seq >= this.pausedAt.seq) this.pausedAt = null;
    const hidden = !matcher(this.controller.filter)(entry);
    this.controller.run({ panel: 'log', filter: hidden ? {} : undefined });
    this.selected = entry;
  }

  togglePause(): void {
    this.pausedAt = this.pausedAt ? null : { seq: this.recording.store.next, at: this.now };
  }

  toggleBookmark(entry: Entry): void {
    entry.bookmarked = !entry.bookmarked;
    if (this.controller.filter.bookmarked) this.#epoch++;
    this.#refresh();
  }

  clear(): void {
    this.recording.clear();
    this.open(this.trace);
  }

  /** Shows a trace, or with `null` the app's own traffic. */
  open(trace: Session['trace']): void {
    this.trace = trace;
    this.selected = this.pausedAt = null;
    this.#epoch++;
    this.changed(0);
  }

  #write(event: TapeEvent): void {
    if (event.type === 'reset') {
      this.#live = new Recording(event.at);
      this.open(null);
    } else this.#live.write(event);
    this.changed();
  }

  #refresh(): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#check);
    this.#timer = undefined;
    const { warnings, origin } = this.#live;
    const now = performance.now() - origin;
    warnings.tick(now);
    if (warnings.nextCheck !== null)
      this.#check = setTimeout(() => this.#refresh(), warnings.nextCheck - now);
    this.#version++;
  }

  async #reloaded(client: ClientId): Promise<void> {
    const { stubs, origin } = this.#live;
    if (!stubs.spans.some((span) => span.client === client && span.to === null)) return;
    const at = performance.now() - origin;
    const cache = await this.probe.cacheOf(client);
    if (cache) stubs.reloaded(client, cache, at);
    this.changed();
  }
}
