/** A folder of lessons for a command: compiled once, or again on each change. */
import { join } from 'node:path';
import { watch } from 'chokidar';
import { compileCourse } from '../../course/compile.ts';
import type { CompiledCourse, CourseProblem } from '../../course/types.ts';
import type { ReferenceSection } from '../../doc/reference.ts';
import { CliError, existingFolder, printable } from '../command.ts';

const SETTLE_MS = 60;

export function describeProblems(dir: string, problems: CourseProblem[]): string {
  return printable(
    problems.map(({ file, line, message }) => `${join(dir, file)}:${line}: ${message}`).join('\n'),
  );
}

/** Compiles a course, and prints its warnings. */
export async function readCourse(dir: string, reference?: ReferenceSection[]): Promise<CompiledCourse> {
  const course = await compileCourse(dir, reference);
  if (course.warnings.length > 0) console.error(describeProblems(dir, course.warnings));
  return course;
}

/** Refuses a course that has problems, and lists them. */
export async function soundCourse(dir: string, reference?: ReferenceSection[]): Promise<CompiledCourse> {
  const course = await readCourse(existingFolder(dir), reference);
  if (course.problems.length > 0)
    throw new CliError(`The lessons need mending first.\n${describeProblems(dir, course.problems)}`);
  return course;
}

/** Calls `use` before it settles, and after each change. Problems are printed and the author goes on. */
export async function watchCourse(
  dir: string,
  reference: ReferenceSection[],
  use: (course: CompiledCourse) => void,
): Promise<() => Promise<void>> {
  const folder = existingFolder(dir);
  let hadProblems = false;
  const compile = async (): Promise<void> => {
    const course = await readCourse(folder, reference);
    if (course.problems.length > 0) console.error(describeProblems(dir, course.problems));
    else if (hadProblems) console.log('The lessons have no problems now.');
    hadProblems = course.problems.length > 0;
    use(course);
  };

  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(folder, { ignoreInitial: true, ignored: /[\\/](node_modules|\.git)$/ });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  let queue = compile();
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(compile).catch((error: Error) => console.error(printable(error.message)));
    }, SETTLE_MS);
  });
  await queue;
  return () => watcher.close();
}
