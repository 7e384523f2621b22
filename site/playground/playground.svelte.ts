/**
 * The project that is open in the playground. `#project=<id>` names a stored one. A link or a starter
 * is only looked at until it is changed, and then becomes a new project, so it never replaces any work.
 */
import type { ProjectFiles } from '../../runtime/build/types.ts';
import type { PeerApp } from '../../runtime/engines/live-app.ts';
import { decodeLink, isShareFragment, type SharedProject } from '../../runtime/share/link.ts';
import { ShareError } from '../../runtime/share/rules.ts';
import { DatabaseKeeper } from '../storage/database-keeper.ts';
import { removeDatabase } from '../storage/databases.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { Workspace } from '../workbench/workspace.svelte.ts';
import { takeHandoff } from './handoff.ts';
import { addressThatHung, HangGuard, here } from './hang-guard.ts';
import type { NewProject } from './project.ts';
import { Saver, withChanges } from './saver.svelte.ts';
import type { ProjectRecord } from './store.ts';

const dataKey = (id: string): string => `project:${id}`;
const newId = (): string =>
  crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');

export class Playground {
  readonly workspace = new Workspace({ onedit: () => this.#edited() });
  readonly saver = new Saver({
    changedElsewhere: (name, changes) => {
      this.name = name;
      if (changes.length > 0) this.#mirror(withChanges(this.workspace.files, changes));
    },
    removedElsewhere: () => this.#follow(null),
  });

  name = $state('');
  /** `null` until the project is stored. */
  id = $state<string | null>(null);
  peers = $state.raw<PeerApp[]>([]);
  /** Why the address cannot be opened. */
  failure = $state<string | null>(null);
  /** True when the app was not started, since it froze the page the last time. */
  hung = $state(false);

  readonly #data = new DatabaseKeeper(this.workspace.app);
  readonly #guard = new HangGuard(this.workspace.app);
  /** Rises with each project, so that an overtaken one can tell. */
  #opening = 0;
  #mirroring = false;
  #hungAt: string | null = null;
  /** True once the app's data is this project's. */
  #hasData = false;

  get shared(): SharedProject {
    const { files, clients, open } = this.workspace;
    return { files, clients, open };
  }

  /** Opens what the address names; with no name, the last project or else a blank one. */
  async openAddress(): Promise<void> {
    const request = ++this.#opening;
    const fragment = location.hash.slice(1);
    const handed = takeHandoff();
    const [store, hungAt] = await Promise.all([this.saver.opened, handed ? null : addressThatHung()]);
    if (request !== this.#opening) return;
    this.#hungAt = hungAt;
    if (handed) return this.create(handed);
    try {
      if (isShareFragment(fragment)) return this.#show({ name: 'Shared app', ...decodeLink(fragment) }, null);
      const wanted = /^project=(\w+)$/.exec(fragment)?.[1];
      if (fragment && !wanted) throw new ShareError('This link is damaged: it does not start with v1=.');
      const id = wanted ?? (await store?.list())?.[0]?.id;
      const project = id ? await store?.load(id) : await (await import('./starters.ts')).blank();
      if (!project)
        throw new ShareError(
          'This project is not stored in this browser. To pass a project on, use its Share button.',
        );
      const database = id ? await this.#data.load(dataKey(id)) : null;
      if (request === this.#opening) this.#show({ ...project, database }, id ?? null);
    } catch (error) {
      if (request !== this.#opening) return;
      this.#leave();
      this.failure = (error as Error).message;
    }
  }

  /** Stores a new project, and opens it. */
  async create(project: NewProject): Promise<void> {
    const taken = new Set((await this.projects()).map(({ name }) => name));
    let name = project.name;
    for (let copy = 2; taken.has(name); copy++) name = `${project.name} ${copy}`;
    if (this.workspace.generation > 0) history.pushState(null, '', location.href);
    this.#show({ ...project, name }, null, false);
    this.keep();
  }

  duplicate(): Promise<void> {
    const { name, peers, workspace } = this;
    return this.create({
      ...this.shared,
      name,
      peers,
      phone: workspace.phone,
      database: workspace.app.database(),
    });
  }

  async projects(): Promise<ProjectRecord[]> {
    return (await (await this.saver.opened)?.list()) ?? [];
  }

  rename(name: string): void {
    this.name = name;
    this.keep();
  }

  /** Stores the project as it is now. */
  keep(): void {
    if (this.id === null && !this.saver.trouble) this.#follow(newId());
    const { clients, phone, open, files } = this.workspace;
    this.saver.save({ name: this.name, clients, phone, open }, files, this.peers);
  }

  /** Deletes a project, and offers to bring it back. */
  async remove(id: string): Promise<void> {
    const [project, database] = await Promise.all([
      (await this.saver.opened)?.load(id),
      this.#data.load(dataKey(id)),
    ]);
    const wasOpen = id === this.id;
    if (wasOpen) this.#follow(null);
    await Promise.all([this.saver.remove(id), removeDatabase(dataKey(id))]);
    if (project)
      toast(`Deleted ${project.name}.`, {
        action: { label: 'Undo', run: () => this.create({ ...project, database }) },
      });
    if (!wasOpen) return;
    history.replaceState(null, '', location.pathname + location.search);
    await this.openAddress();
  }

  dispose(): void {
    this.#leave();
    this.#guard.dispose();
    this.saver.dispose();
    this.workspace.dispose();
  }

  #show(project: NewProject, id: string | null, fromAddress = true): void {
    this.#leave();
    const request = this.#opening;
    this.failure = null;
    this.name = project.name;
    this.peers = project.peers ?? [];
    this.#follow(id, project.files);
    this.hung = fromAddress && this.#hungAt === here();
    const run = !this.hung && !(fromAddress && new URLSearchParams(location.search).get('run') === 'click');
    const stop = this.workspace.app.on('status', ({ server }) => {
      if (server !== 'running' && request === this.#opening) return;
      stop();
      if (request !== this.#opening) return;
      this.#hasData = true;
      this.#data.follow(this.id && dataKey(this.id));
    });
    const { files, open, clients, phone, database = null } = project;
    void this.workspace.load({ files, open, clients, phone, database, peers: this.peers, run });
  }

  #leave(): void {
    this.#opening++;
    this.#hasData = false;
    this.#follow(null);
  }

  #follow(id: string | null, stored: ProjectFiles | null = null): void {
    this.id = id;
    this.saver.follow(id, stored);
    this.#data.follow(id !== null && this.#hasData ? dataKey(id) : null);
    if (id !== null) history.replaceState(null, '', `${location.pathname}${location.search}#project=${id}`);
  }

  #edited(): void {
    if (!this.#mirroring) this.keep();
  }

  #mirror(files: ProjectFiles): void {
    this.#mirroring = true;
    this.workspace.replace(files);
    this.#mirroring = false;
  }
}
