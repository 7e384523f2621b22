/** Remembers an app's frames, and knows from them what each client is still waiting for. */
import type { Unsubscribe } from '../../runtime/engines/engine.ts';
import type { ClientId, Frame, Network } from '../../runtime/engines/network.ts';

/** The oldest are forgotten. A goal looks at what has just happened. */
const MAX_FRAMES = 5000;

export interface SeenFrame {
  frame: Frame;
  /** Empty when the text is not a JSON object. */
  message: Record<string, unknown>;
  /** The client's round trip as the frame left, in milliseconds. */
  latency: number;
  delivered: boolean;
}

/** A frame on its way, or an answer that a delivered frame has earned. */
export interface Debt {
  client: ClientId;
  connection: number;
  kind: 'delivery' | 'result' | 'updated' | 'ready';
  /** The method or publication. */
  name: string;
}

function parse(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && !Array.isArray(value) ? { ...value } : {};
  } catch {
    return {};
  }
}

export class Traffic {
  readonly #frames = new Map<number, SeenFrame>();
  readonly #debts = new Map<string, Debt>();
  readonly #stops: Unsubscribe[];

  /** `changed` is called after anything happens on the network. */
  constructor(network: Network, changed: () => void) {
    const events = ['open', 'close', 'sent', 'delivered', 'lost', 'conditions'] as const;
    this.#stops = [
      network.on('sent', (frame) => this.#sent(frame, network.conditions(frame.connection.client).latency)),
      network.on('delivered', ({ frame }) => this.#delivered(frame)),
      network.on('lost', ({ frame }) => this.#pay(frame, 'delivery', frame.id)),
      network.on('close', ({ connection }) => this.forgive((debt) => debt.connection === connection.id)),
      ...events.map((event) => network.on(event, changed)),
    ];
  }

  /** Takes over from a recording that began earlier, and ends that one. */
  follow(earlier: Traffic): void {
    earlier.stop();
    for (const seen of earlier.frames()) this.#frames.set(seen.frame.id, seen);
  }

  frames(): SeenFrame[] {
    return [...this.#frames.values()];
  }

  debts(): Debt[] {
    return [...this.#debts.values()];
  }

  forgive(which: (debt: Debt) => boolean): void {
    for (const [key, debt] of this.#debts) if (which(debt)) this.#debts.delete(key);
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  #owe({ connection }: Frame, kind: Debt['kind'], id: unknown, name: unknown): void {
    const debt = { client: connection.client, connection: connection.id, kind, name: String(name) };
    this.#debts.set(JSON.stringify([connection.id, kind, id]), debt);
  }

  #pay({ connection }: Frame, kind: Debt['kind'], ids: unknown): void {
    for (const id of [ids].flat()) this.#debts.delete(JSON.stringify([connection.id, kind, id]));
  }

  #sent(frame: Frame, latency: number): void {
    const message = parse(frame.text);
    this.#frames.set(frame.id, { frame, message, latency, delivered: false });
    if (this.#frames.size > MAX_FRAMES) this.#frames.delete(this.#frames.keys().next().value ?? 0);
    this.#owe(frame, 'delivery', frame.id, message.msg);
    if (frame.direction === 'down' || typeof message.id !== 'string') return;
    if (message.msg === 'sub') this.#owe(frame, 'ready', message.id, message.name);
    if (message.msg !== 'method') return;
    this.#owe(frame, 'result', message.id, message.method);
    this.#owe(frame, 'updated', message.id, message.method);
  }

  #delivered(frame: Frame): void {
    this.#pay(frame, 'delivery', frame.id);
    const seen = this.#frames.get(frame.id);
    if (seen) seen.delivered = true;
    if (frame.direction === 'up') return;
    const { msg, id, subs, methods, offendingMessage } = seen?.message ?? parse(frame.text);
    if (msg === 'ready' || msg === 'nosub') this.#pay(frame, 'ready', subs ?? id);
    if (msg === 'result') this.#pay(frame, 'result', id);
    if (msg === 'updated') this.#pay(frame, 'updated', methods);
    if (msg === 'error') {
      const refused = (offendingMessage as { id?: unknown } | undefined)?.id;
      for (const kind of ['ready', 'result', 'updated'] as const) this.#pay(frame, kind, refused);
    }
  }
}
