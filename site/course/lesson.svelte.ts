/** Takes one workspace from step to step, with each step's stored draft and data. */
import { loadProjects } from '../../runtime/course/files.ts';
import type { Action } from '../../runtime/course/markup.ts';
import { changedPaths } from '../../runtime/engines/changes.ts';
import type { DatabaseSnapshot } from '../../runtime/meteor/tools.ts';
import type { NewProject } from '../playground/project.ts';
import { DatabaseKeeper } from '../storage/database-keeper.ts';
import { applyDraft } from '../storage/drafts.ts';
import type { Attempt, Draft } from '../storage/formats.ts';
import { onChangeElsewhere, progress } from '../storage/progress.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { Workspace } from '../workbench/workspace.svelte.ts';
import { courseUrl, fetchStep } from './catalogue.ts';
import { StepWork } from './step-work.ts';

export class Lesson {
  readonly workspace = new Workspace({
    onedit: (files) => {
      this.#withdrawUndo();
      this.work?.save(files);
    },
  });
  /** The step on show. It stays until the next has been fetched. */
  work = $state.raw<StepWork | null>(null);
  /** Why the step that was asked for is not on show. */
  failure = $state.raw<Error | null>(null);
  /** True once the app runs this step's files. */
  running = $state(false);
  goals = $state.raw({ met: 0, total: 0 });

  readonly #databases = new DatabaseKeeper(this.workspace.app);
  readonly #stopWatching = onChangeElsewhere(() => this.catchUp());
  /** Each rises with a request, so that an overtaken one can tell. */
  #opening = 0;
  #starting = 0;
  #withdrawUndo = () => {};

  /** Without `slug`, the track's first step. */
  async open(track: string, slug?: string): Promise<void> {
    const request = ++this.#opening;
    try {
      const step = await fetchStep(track, slug);
      const [projects, database] = await Promise.all([
        loadProjects(step, courseUrl),
        this.#databases.load(`${step.track}/${step.slug}`),
      ]);
      if (request === this.#opening) this.#enter(new StepWork(step, projects, progress), database);
    } catch (error) {
      if (request === this.#opening) this.failure = error as Error;
    }
  }

  /** The step as the learner has it now, to share or to open in the playground. */
  asProject({ step, projects }: StepWork): NewProject {
    const { files, open, clients, phone, app } = this.workspace;
    return { name: step.title, files, open, clients, phone, peers: projects.peers, database: app.database() };
  }

  /** Shows edits that another tab, or an import, has stored. */
  catchUp(): void {
    if (this.work?.behind) this.workspace.replace(this.work.read());
  }

  reportGoals(goals: { met: number; total: number }): void {
    this.goals = goals;
    if (goals.total > 0 && goals.met === goals.total) this.markDone();
  }

  markDone(): void {
    if (this.work && !this.work.record.done) this.work.update(() => ({ done: true }));
  }

  takeSolution(): void {
    const { work, workspace } = this;
    if (!work?.projects.solution) return;
    const before = work.record.draft;
    const changed = changedPaths(workspace.files, work.projects.solution);
    work.replace(work.projects.solution, 'solution');
    workspace.replace(work.read());
    if (changed[0] && !changed.includes(workspace.open ?? '')) workspace.show(changed[0]);
    this.#offerUndo(`The solution is in place.${before ? ' Your attempt is kept.' : ''}`, () =>
      this.restore(before),
    );
  }

  /** Back to the step's own files, with no data. */
  reset(): void {
    const { work } = this;
    if (!work) return;
    const [draft, database] = [work.record.draft, this.workspace.app.database()];
    this.#store(work, null, 'reset');
    void this.#start(work, null);
    this.#offerUndo('The step is back at its start.', () => {
      this.#store(work, draft, 'restore');
      void this.#start(work, database);
    });
  }

  /** Brings back an earlier attempt. The present files become one in their turn. */
  restore(attempt: Draft | null): void {
    if (!this.work) return;
    this.#store(this.work, attempt, 'restore');
    this.workspace.replace(this.work.read());
  }

  /** Carries out a button in the step's text. */
  perform(action: Action): void {
    const { workspace } = this;
    if (action.kind === 'inspector') {
      workspace.inspector.run(action.command);
    } else if (action.kind === 'network') {
      workspace.app.network.setConditions(action.client, action.change);
    } else if (action.kind === 'console') {
      void workspace.runInConsole(action.client, action.code);
    } else if (action.kind === 'terminal') {
      workspace.runInTerminal(action.line);
    } else if (workspace.files.has(action.path)) {
      workspace.reveal(action);
    } else {
      // The text names a file that the learner is about to write.
      workspace.write(action.path, '');
      workspace.reveal(action);
      toast(`Created ${action.path}.`);
    }
  }

  dispose(): void {
    this.#opening++;
    this.#starting++;
    this.#withdrawUndo();
    this.#stopWatching();
    this.#databases.follow(null);
    this.workspace.dispose();
  }

  #enter(work: StepWork, database: DatabaseSnapshot | null): void {
    this.#withdrawUndo();
    if (progress.isDamaged(work.id)) {
      toast('Your stored work on this step is damaged, so it starts afresh. A copy was set aside.', {
        tone: 'error',
      });
    }
    progress.position = work.id;
    work.update(({ open }) => ({ open: open ?? work.step.open }));
    this.work = work;
    this.failure = null;
    this.goals = { met: 0, total: work.step.goals.length };
    void this.#start(work, database);
    this.workspace.pane = 'text';
    if (work.step.panel) this.workspace.inspector.tab = work.step.panel;
  }

  async #start(work: StepWork, database: DatabaseSnapshot | null): Promise<void> {
    const request = ++this.#starting;
    const { step, projects } = work;
    this.running = false;
    this.#databases.follow(null);
    await this.workspace.load({
      files: work.read(),
      peers: projects.peers,
      database,
      open: work.record.open,
      start: step.line ? { path: step.open, line: step.line } : null,
      related: [
        step.open,
        ...(step.solution?.files.map(({ path }) => path) ?? []),
        'client/main.html',
        'client/main.js',
      ],
      clients: step.clients,
      phone: step.phone,
    });
    if (request !== this.#starting) return;
    this.#databases.follow(work.id);
    this.running = true;
  }

  #store(work: StepWork, draft: Draft | null, reason: Attempt['reason']): void {
    work.replace(applyDraft(work.projects.start, draft), reason, draft?.hash);
  }

  #offerUndo(text: string, run: () => void): void {
    this.#withdrawUndo();
    this.#withdrawUndo = toast(text, { action: { label: 'Undo', run } });
  }
}
