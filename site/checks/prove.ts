/**
 * The page that `bolide check` drives. It holds a step to its promise: the start and each wrong answer
 * miss a goal, while the solution and each right answer meet them all without throwing.
 */
import { libraries } from 'virtual:bolide-libraries';
import type { ProjectFiles } from '../../runtime/build/types.ts';
import { loadFiles, loadProjects } from '../../runtime/course/files.ts';
import type { Answer, Proof, Prover, Step } from '../../runtime/course/types.ts';
import type { PeerApp } from '../../runtime/engines/live-app.ts';
import { loadGoals, tryGoal, type Goal, type Outcome } from './goal.ts';
import { Miss } from './miss.ts';
import { ScratchStage } from './scratch.ts';

const courseUrl = new URL('../course/', location.href).href;

function explain(outcome: Outcome): string {
  if (outcome.state === 'missed') return new Miss(outcome.shortfall).message;
  return outcome.state === 'broken' ? `Its code threw ${outcome.error}` : '';
}

class Trial {
  readonly faults = new Set<string>();
  readonly notes: string[] = [];
  readonly #peers: PeerApp[];

  constructor(peers: PeerApp[]) {
    this.#peers = peers;
  }

  /** `who` names the files for the author: `The solution`, `right/with-upsert`. */
  async mustMeet(who: string, files: ProjectFiles, goals: Goal[]): Promise<void> {
    for (const { name, check } of goals) {
      await this.#onScratch(files, async (stage) => {
        this.#mustPass(`${who} fails "${name}".`, await tryGoal(check, stage));
        this.#mustNotThrow(who, stage);
      });
    }
  }

  async mustMiss(who: string, files: ProjectFiles, goals: Goal[], mustBuild = false): Promise<void> {
    for (const goal of goals) {
      const met = await this.#onScratch(files, async (stage) => {
        const outcome = await tryGoal(goal.check, stage);
        const fault = mustBuild && stage.app.problems.find(({ kind }) => kind === 'build');
        if (fault) this.faults.add(`${who} does not build, so it tests no goal. ${fault.message}`);
        return this.#isMet(who, goal, outcome);
      });
      if (!met) return;
    }
    this.faults.add(`${who} meets every goal.`);
  }

  /** Runs the app as the learner has it, with all its clients, and does what each live goal asks. */
  async mustPlay(files: ProjectFiles, clients: number, goals: Goal[]): Promise<void> {
    await this.#onScratch(files, async (stage) => {
      for (const letter of 'ABCD'.slice(0, clients)) stage.preview(letter);
      this.#mustPass('The app does not start.', await tryGoal(() => stage.settle(), stage));
      for (const goal of goals) {
        const { name, check, solve } = goal;
        const early = this.#isMet('The start', goal, await tryGoal(check, stage));
        if (early) this.faults.add(`"${name}" is met before anything is done.`);
        this.#mustPass(`The solve of "${name}" fails.`, await tryGoal((tools) => solve?.(tools), stage));
        const after = await tryGoal((tools) => tools.eventually(() => check(tools)), stage);
        this.#mustPass(`"${name}" fails after its solve.`, after);
      }
      this.#mustNotThrow('The app', stage);
    });
  }

  async #onScratch<Result>(files: ProjectFiles, use: (stage: ScratchStage) => Promise<Result>) {
    const stage = new ScratchStage(libraries, { files, peers: this.#peers });
    return use(stage).finally(() => stage.close());
  }

  #mustPass(what: string, outcome: Outcome): void {
    if (outcome.state !== 'met') this.faults.add(`${what} ${explain(outcome)}`);
  }

  #mustNotThrow(who: string, stage: ScratchStage): void {
    for (const error of stage.errors) this.faults.add(`${who} threw: ${error}`);
  }

  /** A goal that throws has failed too, but tells the learner nothing. */
  #isMet(who: string, { name }: Goal, outcome: Outcome): boolean {
    const why = explain(outcome);
    if (outcome.state === 'broken') this.faults.add(`${who} must miss "${name}" by an expect. ${why}`);
    if (outcome.state === 'missed') this.notes.push(`${who} misses "${name}". ${why}`);
    return outcome.state === 'met';
  }
}

async function proveStep(step: Step, answers: Answer[]): Promise<Proof> {
  const [{ start, solution, peers }, goals] = await Promise.all([
    loadProjects(step, courseUrl),
    loadGoals(step, courseUrl),
  ]);
  const solved = solution ?? start;
  const live = goals.filter((goal) => goal.live);
  const tried = goals.filter((goal) => !goal.live);
  const trial = new Trial(peers);

  if (tried.length > 0) {
    await trial.mustMiss('The start', start, tried);
    await trial.mustMeet('The solution', solved, tried);
    for (const { folder, right, files } of answers) {
      const answer = new Map([...solved, ...(await loadFiles(files, courseUrl))]);
      await (right ? trial.mustMeet(folder, answer, tried) : trial.mustMiss(folder, answer, tried, true));
    }
  }
  // A step with no goals must at least start.
  if (live.length > 0 || tried.length === 0) await trial.mustPlay(solved, step.clients, live);
  return { faults: [...trial.faults], notes: trial.notes };
}

Object.assign(globalThis, { proveStep } satisfies Prover);
