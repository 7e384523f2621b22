/**
 * The page that `bolide check` drives. It holds a step to its promise: the start does not meet the
 * goals, and the solution meets them all without throwing.
 */
import { libraries } from 'virtual:bolide-libraries';
import type { ProjectFiles } from '../../runtime/build/types.ts';
import { loadProjects } from '../../runtime/course/files.ts';
import type { Prover, Step } from '../../runtime/course/types.ts';
import { loadGoals, tryGoal, type Goal, type Outcome } from './goal.ts';
import { Miss } from './miss.ts';
import { ScratchStage } from './scratch.ts';

const courseUrl = new URL('../course/', location.href).href;

function explain(outcome: Outcome): string {
  if (outcome.state === 'missed') return new Miss(outcome.shortfall).message;
  return outcome.state === 'broken' ? `Its code threw ${outcome.error}` : '';
}

async function proveStep(step: Step): Promise<string[]> {
  const [{ start, solution, peers }, goals] = await Promise.all([
    loadProjects(step, courseUrl),
    loadGoals(step, courseUrl),
  ]);
  const faults: string[] = [];

  async function onScratch<Result>(files: ProjectFiles, use: (stage: ScratchStage) => Promise<Result>) {
    const stage = new ScratchStage(libraries, { files, peers });
    try {
      const result = await use(stage);
      if (files === (solution ?? start))
        faults.push(...stage.errors.map((error) => `The app threw: ${error}`));
      return result;
    } finally {
      stage.close();
    }
  }

  async function mustPass(what: string, outcome: Promise<Outcome>): Promise<void> {
    const why = explain(await outcome);
    if (why) faults.push(`${what} ${why}`);
  }

  /** A goal that throws has failed too, but tells the learner nothing. */
  function isMet({ name }: Goal, outcome: Outcome): boolean {
    if (outcome.state === 'broken')
      faults.push(`At the start, "${name}" must fail by an expect. ${explain(outcome)}`);
    return outcome.state === 'met';
  }

  async function startMeetsAll(tried: Goal[]): Promise<boolean> {
    for (const goal of tried) {
      if (!isMet(goal, await onScratch(start, (stage) => tryGoal(goal.check, stage)))) return false;
    }
    return true;
  }

  const tried = goals.filter(({ live }) => !live);
  if (tried.length > 0 && (await startMeetsAll(tried))) faults.push('The start already meets every goal.');
  for (const { name, check } of tried) {
    await onScratch(solution ?? start, (stage) =>
      mustPass(`The solution fails "${name}".`, tryGoal(check, stage)),
    );
  }

  // The app as the learner has it, with all its clients. A step with no goals must at least start.
  const live = goals.filter((goal) => goal.live);
  if (live.length > 0 || tried.length === 0) {
    await onScratch(solution ?? start, async (stage) => {
      for (const letter of 'ABCD'.slice(0, step.clients)) stage.preview(letter);
      await mustPass(
        'The app does not start.',
        tryGoal(() => stage.settle(), stage),
      );
      for (const goal of live) {
        const { name, check, solve } = goal;
        if (isMet(goal, await tryGoal(check, stage)))
          faults.push(`"${name}" is met before anything is done.`);
        await mustPass(
          `The solve of "${name}" fails.`,
          tryGoal((tools) => solve?.(tools), stage),
        );
        await mustPass(
          `"${name}" fails after its solve.`,
          tryGoal((tools) => tools.eventually(() => check(tools)), stage),
        );
      }
    });
  }
  return [...new Set(faults)];
}

Object.assign(globalThis, { proveStep } satisfies Prover);
