/**
 * A compiled course. It is plain data that the site fetches, so a teacher's course needs no bundler.
 * Every `url` is relative to the site's `course/` folder, which holds:
 *
 * - `index.json`: a `CourseIndex`
 * - `<track>/<step>.json`: a `Step`
 * - `search.json`: a `SearchIndex`
 * - `files/` and `checks/`: named by their content, so they can be cached for ever
 *
 * HTML in a course is written by the course's author, who also publishes the site. `markup.ts` lists what it holds.
 */

export interface CourseIndex {
  version: 1;
  title: string;
  tracks: Track[];
}

export interface Track {
  slug: string;
  title: string;
  /** A sentence or two of plain text. */
  summary: string;
  steps: StepSummary[];
}

export interface StepSummary {
  /** The folder's name without its number, so that renumbering breaks no link and loses no draft. */
  slug: string;
  title: string;
  /** The heading that groups it with its neighbours in the course map. */
  section: string | null;
  /** Changes when the start files or the solution do. A draft saved under another hash is outdated. */
  hash: string;
  /** False for a step that is only read: it has no goals. */
  exercise: boolean;
}

/** Text is given in place. Bytes are fetched, so that a picture is not repeated in every step. */
export type StepFile = { path: string; text: string } | { path: string; url: string };

/** What turns the start files into the solution. */
export interface Solution {
  files: StepFile[];
  deleted: string[];
}

export interface StepPeer {
  name: string;
  port: number;
  files: StepFile[];
}

export const panels = [
  'log',
  'timeline',
  'data',
  'subscriptions',
  'methods',
  'network',
  'composer',
  'warnings',
  'console',
  'terminal',
] as const;

/** A panel of the dock: one of the inspector's, the client console or the terminal. */
export type Panel = (typeof panels)[number];

export interface GoalSummary {
  /** Plain text, in which `backticks` mark code. */
  name: string;
  /** True when it watches the learner's own app, for a task done in the console or the inspector. */
  live: boolean;
}

export interface Step extends StepSummary {
  version: 1;
  track: string;
  /** The text, without its title. */
  html: string;
  /** HTML, to be shown one at a time. */
  hints: string[];
  goals: GoalSummary[];
  /** The module that holds the goals' code. */
  checksUrl: string | null;
  /** The whole project as the step begins. Its database starts empty. */
  start: StepFile[];
  /** `null` when the step changes no file. */
  solution: Solution | null;
  peers: StepPeer[];
  /** The file to show first. */
  open: string;
  /** The first line of that file at which the solution differs, if it does. */
  line?: number;
  /** How many previews, from 1 to 4. */
  clients: number;
  /** Previews take the shape of a phone. */
  phone: boolean;
  /** The dock panel to show first. `null` leaves the choice to the learner. */
  panel: Panel | null;
}

export interface SearchEntry {
  track: string;
  step: string;
  title: string;
  /** The step's prose and excerpts as plain text. */
  text: string;
}

export interface SearchIndex {
  version: 1;
  entries: SearchEntry[];
}

/** Something wrong in a course's folder. */
export interface CourseProblem {
  /** Relative to the course's folder, with forward slashes. */
  file: string;
  line: number;
  message: string;
}

/** Another answer to a step, with which an author tests its goals. */
export interface Answer {
  /** Its folder in the step: `right/with-upsert`, `wrong/only-hidden`. */
  folder: string;
  /** True when it must meet every goal, and false when it must miss one. */
  right: boolean;
  /** Laid over the solution. */
  files: StepFile[];
}

export interface CompiledCourse {
  /** What to serve, by path from the site's root: `course/index.json`. Steps with problems are still here. */
  files: Map<string, string | Uint8Array>;
  /** The pages that the course adds, from the site's root: `learn/sales-portal/`, `learn/sales-portal/seed/`. */
  routes: string[];
  index: CourseIndex;
  /** By `<track>/<step>`. They are for `bolide check`, and no page shows them. */
  answers: Map<string, Answer[]>;
  problems: CourseProblem[];
  /** What may be wrong. It is printed, and stops nothing. */
  warnings: CourseProblem[];
}

export interface Proof {
  /** What is wrong with the step. */
  faults: string[];
  /** What a learner would be told, at the start and for each wrong answer. */
  notes: string[];
}

/** What the site's `checks/` page puts on `globalThis` for `bolide check`. */
export interface Prover {
  /** Runs a step's start, its solution and its other answers. */
  proveStep(step: Step, answers: Answer[]): Promise<Proof>;
}
