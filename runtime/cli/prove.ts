/** Proves a course's steps in Chromium, several at a time. A step that hangs or crashes fails alone. */
import { createServer } from 'node:http';
import type { BrowserContext, Page } from 'playwright-core';
import type { CompiledCourse, Proof, Prover, Step } from '../course/types.ts';
import { launchChromium } from './browser.ts';
import { listen } from './listen.ts';
import { assembleSite } from './site/assemble.ts';
import { siteHandler } from './site/handler.ts';

/** Frames keep their sandbox, but do not each start a process, which would be a third of all the work. */
const SHARED_PROCESS = '--disable-site-isolation-trials';

/** Each goal has a limit of its own. This one is for a page that is too stuck to apply that. */
const STEP_MINUTES = 5;

export const nameOf = ({ track, slug }: Step): string => `${track}/${slug}`;

async function openPage(context: BrowserContext, url: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(`${url}checks/`, { timeout: 0 });
  return page;
}

function proveIn(page: Page, step: Step, course: CompiledCourse): Promise<Proof> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, STEP_MINUTES * 60_000, new Error(`It took over ${STEP_MINUTES} minutes.`));
  });
  const task = { step, answers: course.answers.get(nameOf(step)) ?? [] };
  const proof = page.evaluate(
    ({ step, answers }) => (globalThis as unknown as Prover).proveStep(step, answers),
    task,
  );
  return Promise.race([proof, late]).finally(() => clearTimeout(timer));
}

/** Calls `done` for each step, as it finishes. */
export async function proveSteps(
  course: CompiledCourse,
  steps: Step[],
  jobs: number,
  done: (step: Step, proof: Proof) => void,
): Promise<void> {
  const site = assembleSite({}, course);
  const browser = await launchChromium([SHARED_PROCESS]);
  const server = createServer(siteHandler(() => site));
  const queue = [...steps];

  async function work(context: BrowserContext, url: string): Promise<void> {
    let page: Page | null = null;
    for (let step = queue.shift(); step; step = queue.shift()) {
      page ??= await openPage(context, url);
      try {
        done(step, await proveIn(page, step, course));
      } catch (error) {
        const cause = (error as Error).message.replace(/^page\.evaluate: /, '').split('\n')[0];
        done(step, { faults: [`It could not be run. ${cause}`], notes: [] });
        await page.close();
        page = null;
      }
    }
  }

  try {
    const [context, url] = await Promise.all([browser.newContext(), listen(server, 0)]);
    await Promise.all(steps.slice(0, jobs).map(() => work(context, url)));
  } finally {
    await browser.close();
    server.close();
  }
}
