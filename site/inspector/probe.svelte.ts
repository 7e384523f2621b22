/**
 * Asks the running app what frames cannot tell: each cache, the merge box, and where things are
 * defined. It asks only for a panel on show, one round at a time, and rests longer after a slow one.
 */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import type { ClientId } from '../../runtime/engines/network.ts';
import type { CachedCollection, Definition, SubscriptionView } from '../../runtime/meteor/tools.ts';
import type { Recording } from './model/recording.ts';
import type { Link } from './model/types.ts';

interface Subject {
  app: LiveApp;
  live: Recording;
  changed(): void;
}

/** A preview that is reloading, or a server in a loop, does not answer. */
const TIMEOUT = 2000;
const REST = 100;

function attempt<Answer>(question: Promise<Answer> | undefined): Promise<Answer | null> {
  const late = new Promise<null>((resolve) => setTimeout(resolve, TIMEOUT, null));
  return Promise.race([question ?? null, late]).catch(() => null);
}

/** The latest answer to a question. `ask` can be called at any rate, and the last call is never lost. */
class Poll<Answer> {
  value = $state.raw<Answer | null>(null);
  readonly #question: () => Promise<Answer | null>;
  #busy = false;
  #again = false;

  constructor(question: () => Promise<Answer | null>) {
    this.#question = question;
  }

  ask(): void {
    this.#again = true;
    if (!this.#busy) void this.#run();
  }

  async #run(): Promise<void> {
    this.#busy = true;
    // Leave the caller's effect first, so that it does not come to depend on what is read here.
    await null;
    while (this.#again) {
      this.#again = false;
      const started = performance.now();
      this.value = (await attempt(this.#question())) ?? this.value;
      const took = Math.min(performance.now() - started, 500);
      await new Promise((resolve) => setTimeout(resolve, REST + 2 * took));
    }
    this.#busy = false;
  }
}

export class Probe {
  readonly #subject: Subject;

  readonly definitions = new Poll<Definition[]>(async () => this.#subject.app.server.definitions());

  /** What the main server has published on each open connection. */
  readonly published = new Poll(() => this.#published());

  /** The database, and each preview's cache and subscriptions, as of one moment. */
  readonly data = new Poll(async () => {
    const { app } = this.#subject;
    const ids = app.previews().map(({ id }) => id);
    const [published, ...caches] = await Promise.all([
      this.#published(),
      ...ids.sort().map((id) => this.cacheOf(id)),
    ]);
    const clients = ids.map((id, index) => ({
      id,
      cache: caches[index] ?? [],
      views: published.find(({ link }) => link.client === id)?.views ?? null,
    }));
    return { database: app.database(), clients };
  });

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  cacheOf(client: ClientId): Promise<CachedCollection[] | null> {
    const preview = this.#subject.app.previews().find(({ id }) => id === client);
    return attempt(preview?.cache());
  }

  async #published(): Promise<{ link: Link; views: SubscriptionView[] }[]> {
    const { app, live } = this.#subject;
    const answers = [...live.links.values()].map(async (link) => {
      if (link.closedAt !== null || link.server !== 'main' || !link.session) return [];
      const views = await attempt(app.server.subscriptions(link.session));
      if (views && live.claim(link, views)) this.#subject.changed();
      return views ? [{ link, views }] : [];
    });
    return (await Promise.all(answers)).flat();
  }
}
