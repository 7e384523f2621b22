/**
 * Compiles a folder of lessons into the data that the site fetches. It runs none of the course's code,
 * and a mistake in one step is a problem with a file and a line: all the rest is still compiled.
 */
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { FileContent } from '../build/types.ts';
import type { ReferenceSection } from '../doc/reference.ts';
import { filesIn, foldersOf, readFolder, type Report } from './folder.ts';
import { readGoals } from './goals.ts';
import { readOutline, type StepSource } from './outline.ts';
import { loadHighlight } from './prose/highlight.ts';
import { renderProse } from './prose/render.ts';
import type {
  Answer,
  CompiledCourse,
  CourseIndex,
  SearchIndex,
  Step,
  StepFile,
  StepSummary,
} from './types.ts';
import { workspaces } from './workspace.ts';

const digest = (content: FileContent) => createHash('sha256').update(content).digest('hex').slice(0, 16);

/**
 * Compiles the course in `dir`. It is quick enough to call again on every change.
 * Given the site's `reference`, it holds each `api:` link against that.
 */
export async function compileCourse(dir: string, reference?: ReferenceSection[]): Promise<CompiledCourse> {
  const files: CompiledCourse['files'] = new Map();
  const answers: CompiledCourse['answers'] = new Map();
  const problems: CompiledCourse['problems'] = [];
  const warnings: CompiledCourse['warnings'] = [];
  const search: SearchIndex = { version: 1, entries: [] };
  const report: Report = (file, line, message) => void problems.push({ file, line, message });
  const warn: Report = (file, line, message) => void warnings.push({ file, line, message });

  const [source, highlight] = await Promise.all([readFolder(dir, report, warn), loadHighlight()]);
  const outline = readOutline(source, report);
  const apiNames = reference?.flatMap(({ id, entries }) => [id, ...entries.map(({ name }) => name)]);
  const workspaceOf = workspaces(outline, report);

  function emit(url: string, content: FileContent): string {
    files.set(`course/${url}`, content);
    return url;
  }

  function listFiles(project: Iterable<[string, FileContent]>): StepFile[] {
    return [...project].map(([path, content]) => {
      if (typeof content === 'string') return { path, text: content };
      const extension = posix.extname(path).replace(/[^.\w]/g, '');
      return { path, url: emit(`files/${digest(content)}${extension}`, content) };
    });
  }

  function compileChecks({ folder }: StepSource): Pick<Step, 'goals' | 'checksUrl'> {
    const file = `${folder}/checks.js`;
    const modules = new Map<string, string>();
    const goals = readGoals(source, file, modules, report);
    if (goals.length === 0) return { goals, checksUrl: null };
    // The modules keep their places, so that their imports need no rewriting.
    const root = `checks/${digest(JSON.stringify([...modules]))}`;
    for (const [path, code] of modules) emit(`${root}/${path}`, code);
    return { goals, checksUrl: `${root}/${file}` };
  }

  function listAnswers(step: StepSource): Answer[] {
    return ['right', 'wrong'].flatMap((kind) =>
      foldersOf(filesIn(step.files, kind)).map((name) => {
        const folder = `${kind}/${name}`;
        return { folder, right: kind === 'right', files: listFiles(filesIn(step.files, folder)) };
      }),
    );
  }

  function compileStep(step: StepSource, section: string | null): StepSummary {
    const { track, slug } = step;
    const { title, panel = null } = step.metadata.value;
    const file = `${step.folder}/lesson.md`;
    const workspace = workspaceOf(step);
    const { text, ...prose } = renderProse(step.markdown, {
      outline,
      step,
      workspace,
      highlight,
      report: (line, message) => report(file, line, message),
      apiNames,
    });

    const start = listFiles(workspace.start);
    const changed = listFiles([...workspace.solution].filter(([path]) => workspace.changed.includes(path)));
    const deleted = [...workspace.start.keys()].filter((path) => !workspace.solution.has(path));
    const solution = changed.length + deleted.length > 0 ? { files: changed, deleted } : null;
    const checks = compileChecks(step);
    if (!solution && checks.goals.some(({ live }) => !live)) {
      report(`${step.folder}/checks.js`, 1, 'These goals need a solution/ that meets them, or "live: true".');
    }

    const others = listAnswers(step);
    answers.set(`${track}/${slug}`, others);
    if (others[0] && checks.goals.every(({ live }) => live)) {
      report(`${step.folder}/${others[0].folder}`, 1, 'This step has no goal to try this answer on.');
    }

    const hash = digest(JSON.stringify([start, solution]));
    const summary = { slug, title, section, hash, exercise: checks.goals.length > 0 };
    const { open, line, clients, phone } = workspace;
    const peers = workspace.peers.map((peer) => ({ ...peer, files: listFiles(peer.files) }));
    const layout = { open, line, clients, phone, panel };
    const compiled: Step = {
      version: 1,
      track,
      ...summary,
      ...prose,
      ...checks,
      start,
      solution,
      peers,
      ...layout,
    };
    emit(`${track}/${slug}.json`, JSON.stringify(compiled));
    search.entries.push({ track, step: slug, title, text });
    return summary;
  }

  const tracks = outline.tracks.map(({ slug, title, summary, steps }) => {
    let section: string | null = null;
    const compiled = steps.map((step) =>
      compileStep(step, (section = step.metadata.value.section ?? section)),
    );
    return { slug, title, summary, steps: compiled };
  });
  const index: CourseIndex = { version: 1, title: outline.title, tracks };
  emit('index.json', JSON.stringify(index));
  emit('search.json', JSON.stringify(search));

  const routes = tracks.flatMap((track) => [
    `learn/${track.slug}/`,
    ...track.steps.map((step) => `learn/${track.slug}/${step.slug}/`),
  ]);
  // A module that several steps import is read once for each.
  const distinct = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
  distinct.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  return { files, routes, index, answers, problems: distinct, warnings };
}
