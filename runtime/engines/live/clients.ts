/** The app's previews, and the version of the client that they all run. */
import type { LibrarySource } from '../../build/types.ts';
import type { Socket } from '../../meteor/host.ts';
import { changedPaths } from '../changes.ts';
import type { Emitter } from '../emitter.ts';
import type { LiveAppEvents } from '../live-app.ts';
import type { ClientId, Network } from '../network.ts';
import { PREVIEW_LIBRARY, type ClientRelease } from '../preview/api.ts';
import { LivePreview } from '../preview/preview.ts';
import { ClientStorage } from '../preview/store.ts';
import type { ProblemList } from './problem-list.ts';
import { untilFed } from './until-fed.ts';

export interface ClientsOwner {
  libraries: LibrarySource;
  network: Network;
  events: Pick<Emitter<LiveAppEvents>, 'emit'>;
  problems: ProblemList;
  dial(client: ClientId, address: string): Promise<Socket>;
  built(): Promise<void>;
}

/** All of a release but its styles and files, as text. */
const codeOf = ({ program, settings, frameUrl }: ClientRelease) =>
  JSON.stringify([{ ...program, hash: null, styles: null }, settings, frameUrl]);

const isRefusal = (text: string) => text.startsWith('{"msg":"nosub"') && text.includes('"error":');

export class Clients {
  readonly #owner: ClientsOwner;
  readonly #previews = new Map<ClientId, LivePreview>();
  /** Kept by name, so that a preview which is closed and opened again is still signed in. */
  readonly #storage = new Map<ClientId, ClientStorage>();
  readonly #offline = new Set<ClientId>();
  /** Clients with a subscription that failed. They never ask again, so only a reload shows them a mended publication. */
  readonly #refused = new Set<ClientId>();
  #release: ClientRelease | null = null;

  constructor(owner: ClientsOwner) {
    this.#owner = owner;
    // Only to begin the download. Each preview asks again, and reports a failure.
    owner.libraries.script(PREVIEW_LIBRARY, []).catch(() => undefined);
    owner.network.on(
      'delivered',
      ({ frame }) => isRefusal(frame.text) && this.#refused.add(frame.connection.client),
    );
    owner.network.on('conditions', ({ client }) => {
      const { offline } = owner.network.conditions(client);
      if (offline === this.#offline.has(client)) return;
      if (!this.#offline.delete(client)) this.#offline.add(client);
      this.#previews.get(client)?.setOnline(!offline);
    });
  }

  list(): LivePreview[] {
    return [...this.#previews.values()];
  }

  add(client: ClientId, container: HTMLElement): LivePreview {
    const { libraries, network, events, problems, dial, built } = this.#owner;
    const source = `client ${client}`;
    this.#previews.get(client)?.dispose();
    if (!this.#storage.has(client)) this.#storage.set(client, new ClientStorage());
    if (network.conditions(client).offline) this.#offline.add(client);
    const preview: LivePreview = new LivePreview(client, container, {
      libraries,
      built,
      storage: this.#storage.get(client)!,
      dial: (address) => dial(client, address),
      isOnline: () => !this.#offline.has(client),
      fed: () => untilFed(network, client),
      log: (line) => events.emit('clientLog', { ...line, client }),
      notice: (notice) => events.emit('clientNotice', { client, notice }),
      problem: (problem) => problems.add(source, { ...problem, client }),
      starting: () => {
        this.#refused.delete(client);
        problems.replace(source, []);
      },
      ready: () => events.emit('clientReady', { client }),
      disposed: () => {
        if (this.#previews.get(client) !== preview) return;
        this.#previews.delete(client);
        problems.replace(source, []);
      },
    });
    this.#previews.set(client, preview);
    if (this.#release) preview.run(this.#release, 'fresh');
    return preview;
  }

  /** Ends the running clients. Logins go with the data that they belong to. */
  retire(keepStorage: boolean): void {
    this.#release = null;
    for (const preview of this.#previews.values()) preview.retire();
    if (!keepStorage) for (const storage of this.#storage.values()) storage.clear();
  }

  /** Does the least that brings every preview to `release`. `null` is a client that did not build. */
  apply(release: ClientRelease | null, serverChanged = false): void {
    const last = this.#release;
    if (!release) return last ? undefined : this.#previews.forEach((preview) => preview.clear());
    this.#release = release;
    const sameCode =
      last &&
      codeOf(last) === codeOf(release) &&
      changedPaths(last.publicFiles, release.publicFiles).length === 0;
    for (const preview of this.#previews.values()) {
      if (!sameCode || (serverChanged && this.#refused.has(preview.id))) preview.run(release, 'push');
      else if (last.program.hash !== release.program.hash) preview.restyle(release);
    }
  }

  moveTo(frameUrl: string | null): void {
    if (this.#release) this.apply({ ...this.#release, frameUrl });
  }

  /** A server is up, so clients that are waiting to retry need wait no longer. */
  wake(): void {
    for (const [client, preview] of this.#previews) if (!this.#offline.has(client)) preview.setOnline(true);
  }
}
