/** An app as a goal sees it: the learner's own, which is only watched, or a scratch copy to act on. */
import type { Evaluation, Unsubscribe } from '../../runtime/engines/engine.ts';
import type { LiveApp, Preview } from '../../runtime/engines/live-app.ts';
import type { ClientId } from '../../runtime/engines/network.ts';
import { code, Miss } from './miss.ts';
import { Traffic } from './traffic.ts';

const MAX_LOG_LINES = 1000;

/** Code to run in an app: a function that uses nothing from around it, or source text. */
export type Script = string | ((...values: never[]) => unknown);

export function sourceOf(script: Script, values: unknown[]): string {
  if (typeof script === 'string') return script;
  return `(${script})(${values.map((value) => JSON.stringify(value) ?? 'undefined').join(', ')})`;
}

/** An evaluation's value. If the code threw, so does this. */
export function valueOf(evaluation: Evaluation, subject: string): unknown {
  if (evaluation.ok) return evaluation.value;
  throw new Miss({ subject, saw: code(evaluation.text.split('\n')[0] ?? ''), wanted: 'no error' });
}

export abstract class Stage {
  readonly app: LiveApp;
  readonly traffic: Traffic;
  /** Rises whenever the app does anything that can be seen from outside. */
  activity = 0;
  /** `client` is `null` for the server. */
  readonly logs: { client: ClientId | null; text: string }[] = [];
  readonly #stops: Unsubscribe[];

  constructor(app: LiveApp, changed?: () => void) {
    const bump = () => {
      this.activity++;
      changed?.();
    };
    const log = (client: ClientId | null, text: string) => {
      if (this.logs.push({ client, text }) > MAX_LOG_LINES) this.logs.shift();
    };
    const events = ['status', 'database', 'clientReady', 'clientNotice', 'clientLog', 'serverLog'] as const;
    this.app = app;
    this.traffic = new Traffic(app.network, bump);
    this.#stops = [
      app.on('serverLog', ({ text }) => log(null, text)),
      app.on('clientLog', ({ client, text }) => log(client, text)),
      ...events.map((event) => app.on(event, bump)),
    ];
  }

  /** The network's name for the client that a goal calls `A`. */
  abstract idOf(letter: string): ClientId;

  abstract preview(letter: string): Preview;

  /** Waits until the app has finished with all that it was given. */
  abstract settle(): Promise<void>;

  /** Does something to the app, between two rests. */
  abstract act<Result>(action: () => Result | Promise<Result>): Promise<Result>;

  /** Runs a goal's own code in the app. It may only be looking, so a watched app allows it. */
  abstract run<Result>(action: () => Promise<Result>): Promise<Result>;

  /** Acts in a way that the app is right to throw at, as with a bad argument. */
  abstract provoke<Result>(action: () => Promise<Result>): Promise<Result>;

  /** Restarts the server, keeping its data, and reloads the clients. */
  abstract restart(): Promise<void>;

  /** Changes the client's code in a way that has no effect but a hot code push. */
  abstract push(): Promise<void>;

  /** Whether this text is anywhere in the code, styles and public files that a browser is given. */
  abstract serves(text: string): Promise<boolean>;

  /** The frames so far, oldest first, each as its message with a few facts added. */
  async frames(): Promise<Record<string, unknown>[]> {
    await this.settle();
    const letters = new Map([...'ABCD'].map((letter) => [this.idOf(letter), letter]));
    return this.traffic.frames().map(({ frame, message, latency, delivered }) => {
      const { connection, direction, injected, text } = frame;
      const client = letters.get(connection.client) ?? connection.client;
      return { ...message, client, server: connection.server, direction, injected, latency, delivered, text };
    });
  }

  async logsOf(client: ClientId | null): Promise<string[]> {
    await this.settle();
    return this.logs.filter((line) => line.client === client).map(({ text }) => text);
  }

  close(): void {
    this.traffic.stop();
    for (const stop of this.#stops) stop();
  }
}

/** The learner's own app. A goal can read it, and is stopped from clicking, typing or calling in it. */
export class WatchedStage extends Stage {
  idOf(letter: string): ClientId {
    return letter;
  }

  preview(letter: string): Preview {
    const preview = this.app.previews().find(({ id }) => id === letter);
    if (preview) return preview;
    throw new Miss({ saw: `no client ${letter}`, wanted: 'it open' });
  }

  async settle(): Promise<void> {}

  async act(): Promise<never> {
    throw new Error("A live goal's check may only look. Do this in its solve function.");
  }

  run<Result>(action: () => Promise<Result>): Promise<Result> {
    return action();
  }

  provoke(): Promise<never> {
    return this.act();
  }

  restart(): Promise<void> {
    return this.act();
  }

  push(): Promise<void> {
    return this.act();
  }

  async serves(): Promise<never> {
    throw new Error('A live goal cannot ask what is served. Make this goal an ordinary one.');
  }
}
