/** A learner's work on one step: its stored record, seen as project files. Nothing here drops a draft. */
import type { ProjectFiles } from '../../runtime/build/types.ts';
import type { StepProjects } from '../../runtime/course/files.ts';
import type { Step } from '../../runtime/course/types.ts';
import { applyDraft, makeDraft, replaceDraft, sameEdits } from '../storage/drafts.ts';
import type { Attempt, Draft, StepRecord } from '../storage/formats.ts';
import type { ProgressStore } from '../storage/progress-store.svelte.ts';

export class StepWork {
  readonly id: string;
  readonly step: Step;
  readonly projects: StepProjects;
  readonly #store: ProgressStore;
  /** The draft that this tab last read or wrote. Any other in the store is another tab's. */
  #known: Draft | null = null;

  constructor(step: Step, projects: StepProjects, store: ProgressStore) {
    this.id = `${step.track}/${step.slug}`;
    this.step = step;
    this.projects = projects;
    this.#store = store;
  }

  get record(): StepRecord {
    return this.#store.step(this.id);
  }

  /** True when the lesson has changed since the draft was begun. */
  get outdated(): boolean {
    const { draft } = this.record;
    return draft !== null && draft.hash !== this.step.hash;
  }

  /** True when another tab has stored edits that this one has not read. */
  get behind(): boolean {
    return !sameEdits(this.record.draft, this.#known);
  }

  /** The files as they are stored now. */
  read(): ProjectFiles {
    this.#known = this.record.draft;
    return applyDraft(this.projects.start, this.#known);
  }

  save(files: ProjectFiles): void {
    const draft = makeDraft(this.projects.start, files, this.#known?.hash ?? this.step.hash);
    if (sameEdits(draft, this.#known)) return;
    this.update((record) => (this.behind ? replaceDraft(record, draft, 'conflict') : { draft }));
    this.#known = draft;
  }

  /** Stores other files as the draft, and the present draft as an attempt. */
  replace(files: ProjectFiles, reason: Attempt['reason'], hash = this.step.hash): void {
    this.#known = makeDraft(this.projects.start, files, hash);
    this.update((record) => replaceDraft(record, this.#known, reason));
  }

  /** Takes the mark off an outdated draft. */
  acceptChange(): void {
    this.#known &&= { ...this.#known, hash: this.step.hash };
    this.update(({ draft }) => ({ draft: draft && { ...draft, hash: this.step.hash } }));
  }

  update(change: (record: StepRecord) => Partial<StepRecord>): void {
    this.#store.update(this.id, change);
  }
}
