import { createServer } from 'node:http';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Browser } from 'playwright-core';
import { compileCourse } from '../../course/compile.ts';
import type { CompiledCourse, Prover, Step } from '../../course/types.ts';
import { launchChromium } from '../browser.ts';
import { CliError, existingFolder, printable } from '../command.ts';
import { listen } from '../listen.ts';
import { assembleSite } from '../site/assemble.ts';
import { siteHandler } from '../site/handler.ts';

export const help = `Usage: bolide check [dir] [options]

Checks a course: its metadata, excerpts and links, and then, in a browser, that each exercise's start
fails its goals and its solution meets them without an error. The course is in ./lessons unless told.

  --only <name>  A track, or a step as <track>/<step>; may be repeated`;

/** A step spends much of its time waiting for frames and workers to start. */
const PAGES = Math.min(availableParallelism() + 1, 6);

const nameOf = ({ track, slug }: Step) => `${track}/${slug}`;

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

/** Takes steps from `queue` until it is empty. */
async function prove(
  browser: Browser,
  url: string,
  queue: Step[],
  done: (step: Step, faults: string[]) => void,
) {
  const page = await browser.newPage();
  await page.goto(`${url}checks/`, { timeout: 0 });
  for (let step = queue.shift(); step; step = queue.shift()) {
    const faults = await page
      .evaluate((step) => (globalThis as unknown as Prover).proveStep(step), step)
      .catch((error: Error) => [`It could not be run: ${error.message.split('\n')[0]}`]);
    done(step, faults);
  }
}

/** Prints a line for each step, and gives the number that failed. */
async function proveAll(course: CompiledCourse, steps: Step[]): Promise<number> {
  const site = assembleSite({}, course);
  const browser = await launchChromium();
  const server = createServer(siteHandler(() => site));
  const queue = [...steps];
  let failed = 0;

  function done(step: Step, faults: string[]): void {
    if (faults.length > 0) failed++;
    const lines = [`${faults.length > 0 ? 'FAIL' : 'ok  '} ${nameOf(step)}`, ...faults];
    console.log(printable(lines.join('\n       ')));
  }

  try {
    const url = await listen(server, 0);
    await Promise.all(steps.slice(0, PAGES).map(() => prove(browser, url, queue, done)));
  } finally {
    await browser.close();
    server.close();
  }
  return failed;
}

export async function run(args: string[]): Promise<void> {
  const options = { only: { type: 'string', multiple: true } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1) throw new CliError('Name one folder. To choose steps in it, use --only.');
  const dir = positionals[0] ?? 'lessons';

  const course = await compileCourse(existingFolder(dir));
  const { problems } = course;
  for (const { file, line, message } of problems)
    console.log(printable(`${join(dir, file)}:${line}: ${message}`));
  const steps = chooseSteps(course, values.only);
  const failed = steps.length > 0 ? await proveAll(course, steps) : 0;

  const inText = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
  console.log(`\n${steps.length - failed} passed, ${failed} failed, ${inText} in the lessons' files`);
  if (failed + problems.length > 0) process.exitCode = 1;
}
