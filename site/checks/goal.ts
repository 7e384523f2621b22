/** Loads a step's goals, and tries one. */
import type { Step } from '../../runtime/course/types.ts';
import { Miss, shorten, type Shortfall } from './miss.ts';
import { ScratchStage } from './scratch.ts';
import type { Stage } from './stage.ts';
import { toolsFor, type Tools } from './tools.ts';

export type GoalCode = (tools: Tools) => unknown;

export interface Goal {
  name: string;
  live?: boolean;
  check: GoalCode;
  /** For a live goal: does what the learner is asked to, so that `bolide check` can prove the goal. */
  solve?: GoalCode;
}

export type Outcome =
  | { state: 'met' }
  /** `error` is the first that the app threw meanwhile, which is often the cause. */
  | { state: 'missed'; shortfall: Shortfall; error?: string }
  /** The goal's own code threw. */
  | { state: 'broken'; error: string };

const GOAL_MS = 45_000;

export async function loadGoals({ checksUrl }: Step, courseUrl: string): Promise<Goal[]> {
  if (checksUrl === null) return [];
  const module: { default: Goal[] } = await import(/* @vite-ignore */ new URL(checksUrl, courseUrl).href);
  return module.default;
}

/** Never rejects, and never waits for ever. */
export async function tryGoal(run: GoalCode, stage: Stage): Promise<Outcome> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    const shortfall = { saw: `no answer in ${GOAL_MS / 1000} seconds`, wanted: 'the app to respond' };
    timer = setTimeout(() => reject(new Miss(shortfall)), GOAL_MS);
  });
  try {
    await Promise.race([run(toolsFor(stage)), late]);
    return { state: 'met' };
  } catch (error) {
    if (!(error instanceof Miss)) return { state: 'broken', error: shorten(String(error)) };
    const [thrown] = stage instanceof ScratchStage ? stage.errors : [];
    return { state: 'missed', shortfall: error.shortfall, error: thrown && shorten(thrown) };
  } finally {
    clearTimeout(timer);
  }
}
