/** Finds a course's tracks and steps in its files, and puts them in order. */
import type { ProjectFiles } from '../build/types.ts';
import { filesIn, foldersOf, textOf, type Report } from './folder.ts';
import { courseSchema, readMetadata, splitLesson, stepSchema, trackSchema } from './metadata.ts';
import type { Metadata, StepMetadata } from './metadata.ts';

export interface StepSource {
  track: string;
  slug: string;
  /** Its path in the course: `sales-portal/02-seed`. */
  folder: string;
  /** By path inside its folder. */
  files: ProjectFiles;
  metadata: Metadata<StepMetadata>;
  markdown: string;
  /** The step before it in its track. */
  previous: StepSource | null;
}

export interface TrackSource {
  slug: string;
  title: string;
  summary: string;
  order: number;
  steps: StepSource[];
}

export interface Outline {
  title: string;
  tracks: TrackSource[];
}

const slugPattern = /^[a-z0-9]+(-[a-z0-9]+)*$/;
const slugRule = 'small letters and digits, joined by hyphens';
const stepEntry =
  /^(lesson\.md|checks\.js|(start|solution|(peers|right|wrong)\/[^/]+)\/.+|[^/]+\.(svg|png|jpe?g|gif|webp))$/;

function readStep(track: string, name: string, files: ProjectFiles, report: Report): StepSource | null {
  const folder = `${track}/${name}`;
  const slug = /^\d+-(.*)$/.exec(name)?.[1];
  const source = textOf(files, 'lesson.md');
  // A folder with neither a number nor a lesson holds something else, such as helpers for checks.
  if (slug === undefined && source === null) return null;
  const file = `${folder}/lesson.md`;
  if (slug === undefined || !slugPattern.test(slug)) {
    report(file, 1, `Name a step's folder like 01-first-step: a number, then ${slugRule}.`);
    return null;
  }
  if (source === null) report(file, 1, 'Every step needs a lesson.md.');
  for (const path of files.keys()) {
    if (!stepEntry.test(path) && !path.startsWith('.')) {
      report(`${folder}/${path}`, 1, "Nothing reads this file. An app's files go in start/ or solution/.");
    }
  }
  const { yaml, markdown } = splitLesson(source ?? '');
  // A step with bad metadata keeps its place, so that later steps still get its files.
  const read = source === null ? null : readMetadata(stepSchema, yaml, file, report);
  const metadata = read ?? { value: { title: slug, delete: { start: [], solution: [] } }, lineOf: () => 1 };
  return { track, slug, folder, files, metadata, markdown, previous: null };
}

function readTrack(slug: string, files: ProjectFiles, report: Report): TrackSource | null {
  const file = `${slug}/track.yaml`;
  const yaml = textOf(files, 'track.yaml');
  const steps: StepSource[] = [];
  for (const name of foldersOf(files).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))) {
    const step = readStep(slug, name, filesIn(files, name), report);
    if (!step) continue;
    const twin = steps.find((other) => other.slug === step.slug);
    if (twin) report(`${step.folder}/lesson.md`, 1, `${twin.folder} has the same name after its number.`);
    else steps.push({ ...step, previous: steps.at(-1) ?? null });
  }
  if (steps.length === 0) {
    if (yaml !== null) report(file, 1, 'This track has no steps. Add a folder such as 01-first-step.');
    return null;
  }
  if (!slugPattern.test(slug)) {
    report(file, 1, `Name a track's folder with ${slugRule}.`);
    return null;
  }
  if (yaml === null) report(file, 1, 'Every track needs a track.yaml, with a title and a summary.');
  const metadata = yaml === null ? null : readMetadata(trackSchema, yaml, file, report);
  const { title = slug, summary = '', order = Number.MAX_SAFE_INTEGER } = metadata?.value ?? {};
  return { slug, title, summary, order, steps };
}

export function readOutline(files: ProjectFiles, report: Report): Outline {
  const yaml = textOf(files, 'course.yaml');
  const metadata = yaml === null ? null : readMetadata(courseSchema, yaml, 'course.yaml', report);
  const tracks = foldersOf(files)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => readTrack(name, filesIn(files, name), report) ?? [])
    .sort((a, b) => a.order - b.order);
  if (tracks.length === 0) report('.', 1, 'No lessons are here. A lesson is <track>/01-<step>/lesson.md.');
  return { title: metadata?.value.title ?? 'Learn Meteor', tracks };
}

/** The step that `name` means from inside `track`: `seed`, or `sales-portal/seed`. */
export function findStep(outline: Outline, track: string, name: string): StepSource | undefined {
  const path = name.includes('/') ? name : `${track}/${name}`;
  return outline.tracks.flatMap(({ steps }) => steps).find((step) => `${step.track}/${step.slug}` === path);
}
