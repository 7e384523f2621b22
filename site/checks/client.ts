/** One client of the app, as a goal drives it. Each call waits for the app to come to rest. */
import type { Conditions } from '../../runtime/engines/network.ts';
import type { JsonObject } from '../../runtime/meteor/host.ts';
import { resembles } from './compare.ts';
import { Scope } from './locator.ts';
import { Miss, show } from './miss.ts';
import { sourceOf, valueOf, type Script } from './stage.ts';

/** How a call ended. `error` is the code of a `Meteor.Error`, or else the name of what was thrown. */
export type Answer = { result?: unknown } | { error: unknown; reason: string };

export class Client extends Scope {
  /** Runs a function in the page and gives its result, as EJSON. An error there fails the goal. */
  async evaluate(script: Script, ...values: unknown[]): Promise<unknown> {
    const preview = this.stage.preview(this.letter);
    const evaluation = await this.stage.run(() => preview.evaluate(sourceOf(script, values)));
    return valueOf(evaluation, 'Code run in the client');
  }

  /** As `evaluate`, for code that the server may refuse: an error is an answer. */
  async attempt(script: Script, ...values: unknown[]): Promise<Answer> {
    const source = `(async () => ({ result: await ${sourceOf(script, values)} }))().catch((error) => ({
      error: error?.error ?? error?.name ?? 'Error',
      reason: error?.reason ?? error?.message ?? String(error),
    }))`;
    return (await this.stage.provoke(() => this.evaluate(source))) as Answer;
  }

  /** Calls a method as the client's own code would, stub and all. */
  call(name: string, ...values: unknown[]): Promise<Answer> {
    return this.attempt(`Meteor.callAsync(...EJSON.fromJSONValue(${JSON.stringify([name, ...values])}))`);
  }

  /** Gives the user's id. */
  async signIn(user: string, password: string): Promise<string> {
    const answer = await this.attempt(`new Promise((resolve, reject) => {
      if (!Meteor.loginWithPassword) throw new Error('The app has no accounts-password package');
      const done = (error) => (error ? reject(error) : resolve(Meteor.userId()));
      Meteor.loginWithPassword(${JSON.stringify(user)}, ${JSON.stringify(password)}, done);
    })`);
    if ('error' in answer) throw new Miss({ saw: show(answer.reason), wanted: `to sign in as ${user}` });
    return String(answer.result);
  }

  async signOut(): Promise<void> {
    await this.stage.act(() => this.evaluate('new Promise((done) => Meteor.logout(() => done()))'));
  }

  /** What the client's cache holds of a collection, whether or not the page shows it. */
  async documents(collection: string): Promise<JsonObject[]> {
    const cached = await this.#cached(collection);
    return cached?.documents.map(({ id, fields }) => ({ _id: id, ...fields })) ?? [];
  }

  /** The ids of documents that a stub has written and the server has not settled. */
  async optimistic(collection: string): Promise<string[]> {
    return (await this.#cached(collection))?.optimistic ?? [];
  }

  /** Its frames that resemble `pattern`, in both directions, oldest first. */
  async frames(pattern: object = {}): Promise<Record<string, unknown>[]> {
    return (await this.stage.frames()).filter((frame) =>
      resembles(frame, { ...pattern, client: this.letter }),
    );
  }

  logs(): Promise<string[]> {
    return this.stage.logsOf(this.#id);
  }

  conditions(): Conditions {
    return this.stage.app.network.conditions(this.#id);
  }

  /** Keeps its frames waiting, in both directions. */
  hold(): Promise<void> {
    return this.#change({ hold: true });
  }

  /** Lets so many held frames go, or else all of them and all that follow. */
  async release(count?: number): Promise<void> {
    if (count === undefined) return this.#change({ hold: false });
    for (let left = count; left > 0; left--)
      await this.stage.act(() => this.stage.app.network.release(this.#id));
  }

  setOffline(offline: boolean): Promise<void> {
    return this.#change({ offline });
  }

  setLatency(latency: number): Promise<void> {
    return this.#change({ latency });
  }

  reload(): Promise<void> {
    return this.stage.act(() => this.stage.preview(this.letter).reload());
  }

  /** Sends a frame on its connection, as the composer would. */
  send(message: unknown): Promise<void> {
    const { network } = this.stage.app;
    return this.stage.provoke(async () => {
      const connection = network
        .connections()
        .find(({ client, server }) => client === this.#id && server === 'main');
      if (!connection) throw new Miss({ saw: 'a client with no connection', wanted: 'it connected' });
      network.inject(connection.id, frameText(message));
    });
  }

  get #id(): string {
    return this.stage.idOf(this.letter);
  }

  async #cached(collection: string) {
    await this.stage.settle();
    return (await this.stage.preview(this.letter).cache()).find(({ name }) => name === collection);
  }

  #change(change: Partial<Conditions>): Promise<void> {
    return this.stage.act(() => this.stage.app.network.setConditions(this.#id, change));
  }
}

export function frameText(message: unknown): string {
  return typeof message === 'string' ? message : JSON.stringify(message);
}
