/**
 * Listens to an app from its first frame, before the rest of the inspector has loaded. Until a
 * reader comes it keeps events in order, within a limit; after that it keeps nothing.
 */
import type { Unsubscribe } from '../../runtime/engines/engine.ts';
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import type { ClientId, ConnectionInfo, Frame } from '../../runtime/engines/network.ts';
import type { ClientNotice, ServerNotice } from '../../runtime/meteor/tools.ts';

export type TapeEvent =
  | { type: 'open' | 'close'; connection: ConnectionInfo; at: number }
  /** `cutFrom` is the true size in bytes of a frame that a trace holds only the beginning of. */
  | { type: 'sent'; frame: Frame; cutFrom?: number }
  | { type: 'delivered' | 'lost'; frame: Frame; at: number }
  | { type: 'client'; client: ClientId; notice: ClientNotice; at: number }
  | { type: 'server'; notice: ServerNotice; at: number }
  /** Frames that came while the tape was full. */
  | { type: 'missed'; frames: number }
  /** All that came before belongs to another app. */
  | { type: 'reset'; at: number };

/** What waiting events may weigh, in characters. Each counts for its frame's text and `EVENT_WEIGHT`. */
const CAPACITY = 32_000_000;
const EVENT_WEIGHT = 200;

export class Tape {
  #waiting: TapeEvent[] = [];
  #weight = 0;
  #missed = 0;
  #reader: ((event: TapeEvent) => void) | null = null;
  #stops: Unsubscribe[];

  constructor(app: Pick<LiveApp, 'on' | 'network'>) {
    const { network } = app;
    this.#stops = [
      network.on('open', (event) => this.#write({ type: 'open', ...event })),
      network.on('close', (event) => this.#write({ type: 'close', ...event })),
      network.on('sent', (frame) => this.#write({ type: 'sent', frame })),
      network.on('delivered', (event) => this.#write({ type: 'delivered', ...event })),
      network.on('lost', (event) => this.#write({ type: 'lost', ...event })),
      app.on('clientNotice', (event) => this.#write({ type: 'client', ...event, at: performance.now() })),
      app.on('serverNotice', (notice) => this.#write({ type: 'server', notice, at: performance.now() })),
    ];
    this.reset();
  }

  /** Gives `reader` every waiting event, and then each new one as it happens. */
  play(reader: (event: TapeEvent) => void): void {
    this.#reader = reader;
    for (const event of this.#waiting.splice(0)) reader(event);
    if (this.#missed) reader({ type: 'missed', frames: this.#missed });
    this.#weight = this.#missed = 0;
  }

  reset(): void {
    this.#waiting = [];
    this.#weight = this.#missed = 0;
    this.#write({ type: 'reset', at: performance.now() });
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  #write(event: TapeEvent): void {
    if (this.#reader) return this.#reader(event);
    this.#weight += EVENT_WEIGHT + (event.type === 'sent' ? event.frame.text.length : 0);
    if (this.#weight <= CAPACITY) this.#waiting.push(event);
    else if (event.type === 'sent') this.#missed++;
  }
}
