/**
 * A project being worked on: its files, the one that is open, and the app that runs them.
 * It stores nothing. Whoever makes it listens for edits and saves them, and disposes of it.
 */
import type { Diagnostic, FileContent, ProjectFiles } from '../../runtime/build/types.ts';
import type {
  AppProblem,
  AppSource,
  AppStatus,
  BrowserEngineKind,
  LiveApp,
} from '../../runtime/engines/live-app.ts';
import type { ClientId } from '../../runtime/engines/network.ts';
import type { CursorRequest, StartLine } from '../editor/types.ts';
import { InspectorController } from '../inspector/controller.svelte.ts';
import { ServerLog } from '../terminal/server-log.ts';
import { Consoles } from './consoles.svelte.ts';
import { createSiteApp } from './create-app.ts';
import { preferredEngine, rememberEngine } from './engine-choice.ts';
import { headStart, lull } from './head-start.ts';
import { isWithin } from './paths.ts';

export type PaneName = 'text' | 'code' | 'preview' | 'dock';

/** What can be done to files: nothing, change their text, also create, move and delete them, also upload. */
export type FileAccess = 'read' | 'edit' | 'manage' | 'upload';

export interface Project extends AppSource {
  /** The file to show first. */
  open?: string | null;
  /** A line to have in sight when its file is first shown. */
  start?: StartLine | null;
  /** More files to offer beside it, above the editor. */
  related?: string[];
  /** From 1 to 4. */
  clients?: number;
  phone?: boolean;
  /** False shows the files without running them, until `run()`. */
  run?: boolean;
}

export interface WorkspaceOptions {
  /** Called at once after every change to the files, but not by `load`. */
  onedit?: (files: ProjectFiles) => void;
}

const CLIENT_IDS = ['A', 'B', 'C', 'D'];
const APPLY_DELAY_MS = 250;
const MAX_RECENT_FILES = 5;

export class Workspace {
  readonly app: LiveApp = createSiteApp(preferredEngine());
  readonly inspector = new InspectorController(this.app);
  readonly consoles = new Consoles(this.app);
  readonly serverLog = new ServerLog(this.app);

  /** A new map after each change. */
  files = $state.raw<ProjectFiles>(new Map());
  open = $state<string | null>(null);
  /** The files lately opened, in the order of their tabs. */
  recent = $state.raw<string[]>([]);
  /** A new object asks the editor to take the focus, at that place if one is given. */
  cursor = $state.raw<CursorRequest | null>(null);
  start = $state.raw<StartLine | null>(null);
  /** Lines for the terminal to run as if typed. It empties the list as it takes them. */
  terminalLines = $state.raw<string[]>([]);
  clients = $state(1);
  phone = $state(false);
  /** The pane on show where the screen has room for only one. */
  pane = $state<PaneName>('text');

  status = $state.raw<AppStatus>(this.app.status);
  problems = $state.raw<readonly AppProblem[]>([]);
  diagnostics = $state.raw<readonly Diagnostic[]>([]);
  /** Rises with each `load`. */
  generation = $state(0);
  /** True while the project waits for `run()`. */
  paused = $state(false);
  /** True once the first preview has had its head start. Heavy parts of the page load after that. */
  warm = $state(false);
  /** True once the app has also been quiet for a moment. The heaviest part, Monaco, waits for that. */
  idle = $state(false);

  readonly #onedit: WorkspaceOptions['onedit'];
  #source: Omit<AppSource, 'files'> = {};
  #applyTimer: ReturnType<typeof setTimeout> | undefined;

  constructor({ onedit }: WorkspaceOptions = {}) {
    this.#onedit = onedit;
    this.app.on('status', (status) => (this.status = status));
    this.app.on('problems', (problems) => (this.problems = problems));
    this.app.on('diagnostics', (diagnostics) => (this.diagnostics = diagnostics));
    this.app.on('file', ({ path, content }) =>
      content === null ? this.remove(path) : this.write(path, content),
    );
    void headStart(this.app).then(async () => {
      this.warm = true;
      await lull(this.app);
      this.idle = true;
    });
  }

  get clientIds(): ClientId[] {
    return CLIENT_IDS.slice(0, this.clients);
  }

  /** Starts afresh with another project. Settles once its server is up or has failed. */
  async load({
    files,
    open,
    start = null,
    related = [],
    clients = 1,
    phone = false,
    run = true,
    ...source
  }: Project): Promise<void> {
    clearTimeout(this.#applyTimer);
    this.#source = source;
    this.files = files;
    this.clients = clients;
    this.phone = phone;
    this.terminalLines = [];
    this.cursor = null;
    this.start = start;
    this.recent = [...new Set(related)].filter((path) => files.has(path)).slice(0, MAX_RECENT_FILES);
    this.#keepOpen(open);
    this.generation++;
    this.consoles.clear();
    this.serverLog.clear();
    this.inspector.reset();
    this.paused = !run;
    if (run) await this.run();
    else this.warm = this.idle = true;
  }

  /** Starts a project that was loaded with `run: false`. */
  run(): Promise<void> {
    this.paused = false;
    return this.app.load({ ...this.#source, files: this.files });
  }

  show(path: string): void {
    if (!this.files.has(path)) return;
    if (path !== this.open) this.cursor = null;
    this.open = path;
    if (!this.recent.includes(path)) this.recent = [...this.recent, path].slice(-MAX_RECENT_FILES);
  }

  /** Brings the editor forward with the cursor in a file. */
  reveal(place: CursorRequest): void {
    if (!this.files.has(place.path)) return;
    this.show(place.path);
    this.pane = 'code';
    this.cursor = { ...place };
  }

  /** Creates or changes a file. The app follows once typing pauses. */
  write(path: string, content: FileContent): void {
    if (this.files.get(path) !== content) this.#change(new Map([...this.files, [path, content]]));
  }

  /** Deletes a file, or a folder with all that it holds. */
  remove(root: string): void {
    this.replace(new Map([...this.files].filter(([path]) => !isWithin(path, root))));
  }

  /** Renames or moves a file or a folder. Check `to` with `pathProblem` first. */
  move(from: string, to: string): void {
    const moved = (path: string) => (isWithin(path, from) ? to + path.slice(from.length) : path);
    this.recent = this.recent.map(moved);
    this.open &&= moved(this.open);
    this.replace(new Map(Array.from(this.files, ([path, content]) => [moved(path), content])));
  }

  /** Swaps in a whole set of files, keeping the app's data. */
  replace(files: ProjectFiles): void {
    this.#change(files);
    void this.apply();
  }

  /** Runs the present files now, without waiting for a pause in typing. */
  async apply(): Promise<void> {
    clearTimeout(this.#applyTimer);
    if (!this.paused) await this.app.update(this.files);
  }

  /** Opens a client's console and runs code there, against the files as they are now. */
  async runInConsole(client: ClientId, code: string): Promise<void> {
    this.inspector.run({ panel: 'console' });
    void this.apply();
    await this.consoles.run(client, code);
  }

  /** Opens the terminal and runs a line there. */
  runInTerminal(line: string): void {
    this.inspector.run({ panel: 'terminal' });
    this.terminalLines = [...this.terminalLines, line];
  }

  async setEngine(engine: BrowserEngineKind): Promise<void> {
    rememberEngine(engine);
    await this.app.setEngine(engine);
  }

  dispose(): void {
    clearTimeout(this.#applyTimer);
    this.inspector.dispose();
    this.app.dispose();
  }

  #change(files: ProjectFiles): void {
    this.files = files;
    this.#keepOpen(this.open);
    this.consoles.noteEdit();
    this.#onedit?.(files);
    clearTimeout(this.#applyTimer);
    this.#applyTimer = setTimeout(() => this.apply(), APPLY_DELAY_MS);
  }

  /** Only files that exist are open or recent, and one is open if there is any. */
  #keepOpen(wanted?: string | null): void {
    this.recent = this.recent.filter((path) => this.files.has(path));
    const paths = [...this.files.keys()];
    const choices = [wanted, this.recent.at(-1), paths.find((path) => path.startsWith('client/')), paths[0]];
    const path = choices.find((choice) => choice && this.files.has(choice));
    if (path) this.show(path);
    else this.open = null;
  }
}
