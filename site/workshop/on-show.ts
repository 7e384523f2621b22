import type { Lesson } from '../course/lesson.svelte.ts';
import type { Workspace } from '../workbench/workspace.svelte.ts';

/** What a page has open, for the room's controls in its top bar. */
export interface OnShow {
  /** A learner's place and code in it are reported. */
  lesson?: Lesson;
  /** The teacher can send its app. */
  workspace?: Workspace;
}
