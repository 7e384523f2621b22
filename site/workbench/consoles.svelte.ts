/** What each client has logged, and what was typed into its console. */
import type { LogLine } from '../../runtime/engines/engine.ts';
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import type { ClientId } from '../../runtime/engines/network.ts';

export interface ConsoleLine {
  id: number;
  kind: LogLine['level'] | 'input' | 'result';
  text: string;
}

/** Older lines go, and longer ones are cut, so that a flood of logs leaves the page usable. */
export const MAX_LINES = 500;
const MAX_LINE_LENGTH = 20_000;
const MAX_HISTORY = 100;

export class Consoles {
  /** The client whose console is on show. */
  selected = $state<ClientId>('A');
  /** What was typed into any console, oldest first. */
  history: string[] = [];

  readonly #app: LiveApp;
  #lines: Partial<Record<ClientId, ConsoleLine[]>> = {};
  #shown = $state.raw<Partial<Record<ClientId, readonly ConsoleLine[]>>>({});
  #count = 0;
  /** The id of the first line since the last edit. */
  #editedAt = $state(0);
  #painting = false;

  constructor(app: LiveApp) {
    this.#app = app;
    app.on('clientLog', ({ client, level, text }) => this.#add(client, level, text));
  }

  lines(client: ClientId): readonly ConsoleLine[] {
    return this.#shown[client] ?? [];
  }

  /** Since the last edit: those of a half-typed line stay in the console, but ask for no attention. */
  errors(client: ClientId): number {
    return this.lines(client).filter(({ id, kind }) => kind === 'error' && id >= this.#editedAt).length;
  }

  noteEdit(): void {
    this.#editedAt = this.#count;
  }

  /** Runs `code` in a client as if it were typed there. */
  async run(client: ClientId, code: string): Promise<void> {
    this.selected = client;
    this.history = [...this.history.filter((earlier) => earlier !== code), code].slice(-MAX_HISTORY);
    this.#add(client, 'input', code);
    const preview = this.#app.previews().find(({ id }) => id === client);
    const outcome = (await preview?.evaluate(code)) ?? {
      ok: false,
      text: `Client ${client} is not running.`,
    };
    this.#add(client, outcome.ok ? 'result' : 'error', outcome.text);
  }

  /** Empties one console, or all of them. */
  clear(client?: ClientId): void {
    this.#lines = client ? { ...this.#lines, [client]: [] } : {};
    this.#paint();
  }

  #add(client: ClientId, kind: ConsoleLine['kind'], text: string): void {
    const cut = text.length - MAX_LINE_LENGTH;
    const lines = (this.#lines[client] ??= []);
    lines.push({
      id: this.#count++,
      kind,
      text: cut > 0 ? `${text.slice(0, MAX_LINE_LENGTH)}… (${cut} more characters)` : text,
    });
    if (lines.length > MAX_LINES) lines.shift();
    if (!this.#painting) requestAnimationFrame(() => this.#paint());
    this.#painting = true;
  }

  #paint(): void {
    this.#painting = false;
    this.#shown = Object.fromEntries(Object.entries(this.#lines).map(([id, lines = []]) => [id, [...lines]]));
  }
}
