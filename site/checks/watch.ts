/**
 * Keeps a step's outcomes up to date. Most goals are tried on a scratch app each, once the learner has
 * stopped typing, and the next keystroke ends the try. Live goals are met in order, and stay met.
 */
import type { LibrarySource, ProjectFiles } from '../../runtime/build/types.ts';
import type { Step } from '../../runtime/course/types.ts';
import type { LiveApp, PeerApp } from '../../runtime/engines/live-app.ts';
import { loadGoals, tryGoal, type Goal, type Outcome } from './goal.ts';
import { ScratchStage } from './scratch.ts';
import { WatchedStage } from './stage.ts';
import type { Traffic } from './traffic.ts';

/** Longer than the editor's own pause, so that the learner's previews come first. */
const PAUSE_MS = 700;
const LIVE_PAUSE_MS = 100;
/** Some things that a live goal reads, such as the page, change without a word. */
const LIVE_POLL_MS = 1000;

export interface Watched {
  step: Step;
  app: LiveApp;
  /** The frames since the step opened, if it has live goals. */
  earlier: Traffic | null;
  peers: PeerApp[];
  libraries: LibrarySource;
  courseUrl: string;
  onoutcome(index: number, outcome: Outcome): void;
  /** The goal that is being tried now, if any. */
  ontry(index: number | null): void;
}

export interface Watcher {
  /** Tries the goals on these files, soon. */
  check(files: ProjectFiles): void;
  stop(): void;
}

function watchScratchGoals(goals: Goal[], { app, libraries, peers, onoutcome, ontry }: Watched): Watcher {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stage: ScratchStage | null = null;
  let run = 0;

  function stop(): void {
    run++;
    clearTimeout(timer);
    stage?.close();
  }

  async function tryAll(files: ProjectFiles): Promise<void> {
    const thisRun = run;
    for (const [index, goal] of goals.entries()) {
      if (goal.live) continue;
      const fault = app.problems.find(({ kind }) => kind === 'build');
      if (fault) {
        const saw = `an error in \`${fault.place?.path ?? 'the app'}\``;
        onoutcome(index, { state: 'missed', shortfall: { saw, wanted: 'code that builds' } });
        continue;
      }
      ontry(index);
      const scratch = (stage = new ScratchStage(libraries, { files, peers }));
      const outcome = await tryGoal(goal.check, scratch);
      scratch.close();
      if (run !== thisRun) return;
      onoutcome(index, outcome);
    }
    ontry(null);
  }

  return {
    stop,
    check(files) {
      stop();
      ontry(null);
      timer = setTimeout(() => void tryAll(files), PAUSE_MS);
    },
  };
}

function watchLiveGoals(goals: Goal[], { app, earlier, onoutcome }: Watched): () => void {
  const waiting = [...goals.entries()].filter(([, goal]) => goal.live);
  if (waiting.length === 0) return () => undefined;
  let looking = false;
  const stage = new WatchedStage(app, () => void look());
  if (earlier) stage.traffic.follow(earlier);
  const poll = setInterval(look, LIVE_POLL_MS);

  function stop(): void {
    waiting.length = 0;
    clearInterval(poll);
    stage.close();
  }

  async function look(): Promise<void> {
    if (looking) return;
    looking = true;
    await new Promise((done) => setTimeout(done, LIVE_PAUSE_MS));
    const seen = stage.activity;
    for (let next = waiting[0]; next; next = waiting[0]) {
      const outcome = await tryGoal(next[1].check, stage);
      if (waiting[0] !== next) return;
      onoutcome(next[0], outcome);
      if (outcome.state !== 'met') break;
      waiting.shift();
    }
    looking = false;
    if (waiting.length === 0) stop();
    else if (stage.activity !== seen) void look();
  }

  void look();
  return stop;
}

export async function watchGoals(watched: Watched): Promise<Watcher> {
  const goals = await loadGoals(watched.step, watched.courseUrl);
  const scratch = watchScratchGoals(goals, watched);
  const stopLive = watchLiveGoals(goals, watched);
  return {
    check: scratch.check,
    stop() {
      scratch.stop();
      stopLive();
    },
  };
}
