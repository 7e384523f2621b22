/**
 * Notices app code that never gives the thread back. The compiler calls `tick` in each turn of each
 * loop, and `pass` wherever microtasks or recursion could go on for ever.
 *
 * Time counts only within one task, and only in steps of at most `LONGEST_STEP`, so waiting on a
 * dialog, a breakpoint or one slow call is not taken for a loop.
 */

const LONGEST_STEP = 100;
const LONGEST_STRIDE = 64;

export class EndlessLoopError extends Error {
  override name = 'EndlessLoopError';
}

export interface LoopPolicy {
  /** Milliseconds that one task may spend in loops. */
  limit: number;
  /** Whether to end the loop by throwing, or only to report it. */
  stop: boolean;
  report(error: EndlessLoopError): void;
}

const immediate = typeof setImmediate === 'function' ? setImmediate : null;

/** Timers are slowed in hidden tabs, where they would make many short tasks look like one long one. */
function afterThisTask(callback: () => void): void {
  if (immediate) return void immediate(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

export class LoopGuard {
  /** Busy milliseconds so far. A loop reads it as it starts, and hands that to `tick`. */
  clock = 0;
  private task: { start: number; checkedAt: number; error?: EndlessLoopError } | null = null;
  private stride = 1;
  private countdown = 1;

  constructor(private readonly policy: LoopPolicy) {}

  tick(loopStart: number): void {
    if (--this.countdown <= 0) this.check(loopStart);
  }

  pass<Value>(value: Value): Value {
    this.tick(Infinity);
    return value;
  }

  private check(loopStart: number): void {
    const now = performance.now();
    if (!this.task) {
      this.task = { start: this.clock, checkedAt: now };
      afterThisTask(() => {
        this.task = null;
        this.stride = this.countdown = 1;
      });
    }
    const { task } = this;
    const { limit, stop } = this.policy;
    const step = now - task.checkedAt;
    task.checkedAt = now;
    this.clock += Math.min(step, LONGEST_STEP);
    const busy = this.clock - task.start;
    const hunting = busy > limit && (stop || !task.error);
    this.stride = hunting || step > 2 ? 1 : Math.min(this.stride * 2, LONGEST_STRIDE);
    this.countdown = this.stride;
    // A short loop inside the endless one is not to blame: give the outer one time to come round.
    if (!hunting || (this.clock - loopStart < limit / 2 && busy < limit * 1.2)) return;
    if (!task.error) {
      const outcome = stop ? 'so it was stopped' : 'and nothing else can run until it ends';
      task.error = new EndlessLoopError(
        `This loop may be endless: it has run for ${limit / 1000} seconds without a break, ${outcome}.`,
      );
      this.policy.report(task.error);
    }
    if (stop) throw task.error;
  }
}
