import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import type { CompiledCourse, Proof, Step } from '../../course/types.ts';
import { CliError, existingFolder, printable } from '../command.ts';
import { nameOf, proveSteps } from '../prove.ts';
import { builtReference } from '../site/assemble.ts';
import { describeProblems, readCourse } from '../site/lessons.ts';

export const help = `Usage: bolide check [dir] [options]

Checks a course: its metadata, excerpts and links, and then, in a browser, that each exercise's start
fails its goals and its solution meets them without an error. The course is in ./lessons unless told.

  --only <name>    A track, or a step as <track>/<step>; may be repeated
  --verbose        Also print what a learner is told at the start, and for each wrong answer
  --jobs <number>  How many steps to run at once`;

const MAX_JOBS = 32;

function parseJobs(text: string | undefined): number {
  // A step spends much of its time waiting for frames and workers to start.
  if (text === undefined) return Math.min(availableParallelism() + 1, 6);
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_JOBS) return Number(text);
  throw new CliError(`--jobs takes a number from 1 to ${MAX_JOBS}, not ${JSON.stringify(text)}.`);
}

function chooseSteps({ index, files }: CompiledCourse, only: string[] | undefined): Step[] {
  const steps = index.tracks.flatMap((track) =>
    track.steps.map(({ slug }) => JSON.parse(String(files.get(`course/${track.slug}/${slug}.json`))) as Step),
  );
  const chosen = only?.flatMap((name) => {
    const wanted = name.replace(/\/$/, '').replace(/\/\d+-/, '/');
    const found = steps.filter((step) =>
      [step.track, nameOf(step)].some((each) => each === name || each === wanted),
    );
    if (found.length > 0) return found;
    const tracks = index.tracks.map(({ slug }) => slug).join(', ');
    throw new CliError(`There is no track or step ${name}. The tracks are: ${tracks}.`);
  });
  return [...new Set(chosen ?? steps)];
}

export async function run(args: string[]): Promise<void> {
  const options = {
    only: { type: 'string', multiple: true },
    verbose: { type: 'boolean' },
    jobs: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1) throw new CliError('Name one folder. To choose steps in it, use --only.');
  const jobs = parseJobs(values.jobs);
  const dir = positionals[0] ?? 'lessons';

  const course = await readCourse(existingFolder(dir), builtReference());
  const { problems } = course;
  if (problems.length > 0) console.log(describeProblems(dir, problems));
  const steps = chooseSteps(course, values.only);
  let failed = 0;

  function print(step: Step, { faults, notes }: Proof): void {
    if (faults.length > 0) failed++;
    const heading = `${faults.length > 0 ? 'FAIL' : 'ok  '} ${nameOf(step)}`;
    console.log(printable([heading, ...faults, ...(values.verbose ? notes : [])].join('\n       ')));
  }
  if (steps.length > 0) await proveSteps(course, steps, jobs, print);

  const inText = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
  console.log(`\n${steps.length - failed} passed, ${failed} failed, ${inText} in the lessons' files`);
  if (failed + problems.length > 0) process.exitCode = 1;
}
