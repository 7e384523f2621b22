/**
 * The part of the inspector that loads with the page. Make one for each `LiveApp`, before the
 * app's first `load`, and no frame is missed however late the panels arrive.
 */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import { MAX_LATENCY, NO_FILTER, type FrameFilter, type InspectorCommand } from './commands.ts';
import { Tape } from './tape.ts';

export class InspectorController {
  readonly app: LiveApp;
  readonly tape: Tape;
  /** The open tab: one of the inspector's panels, or an extra tab's id. */
  tab = $state('log');
  filter = $state.raw<FrameFilter>(NO_FILTER);
  /** The text in the composer. */
  draft = $state('');
  /** The latency last given to every client. The network lab can then change it for one. */
  latency = $state(0);
  /** Rises with each command that has something to show, so that a hidden dock can come forward. */
  reveals = $state(0);

  constructor(app: LiveApp) {
    this.app = app;
    this.tape = new Tape(app);
  }

  run({ panel, filter, latency, compose }: InspectorCommand): void {
    if (latency !== undefined) this.setLatency(latency);
    if (filter) this.filter = { ...NO_FILTER, ...filter };
    if (compose !== undefined) this.draft = compose;
    const filtered = ['timeline', 'data'].includes(this.tab) ? this.tab : 'log';
    const tab = panel ?? (compose !== undefined ? 'composer' : filter && filtered);
    if (!tab) return;
    this.tab = tab;
    this.reveals++;
  }

  setLatency(milliseconds: number): void {
    this.latency = Math.min(MAX_LATENCY, Math.max(0, Math.round(milliseconds) || 0));
    this.app.network.setConditions(null, { latency: this.latency });
  }

  /** Forgets the traffic and the filter, and mends the network. Call it just before the app loads another step. */
  reset(): void {
    this.filter = NO_FILTER;
    this.latency = 0;
    this.app.network.setConditions(null, { latency: 0, offline: false, hold: false });
    this.tape.reset();
  }

  dispose(): void {
    this.tape.dispose();
  }
}
