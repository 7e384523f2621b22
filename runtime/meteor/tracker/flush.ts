/**
 * The flush: invalidated computations rerun in the order they were invalidated, and an `afterFlush`
 * callback runs only while none is waiting. One error never stops the rest.
 */

/** What the flush needs of a computation. */
export interface Rerunnable {
  _rerun(flushId: number): void;
}

type ErrorReporter = (error: unknown, during: string) => void;

/** A scheduled flush hands the thread back this often, so a long one leaves the page alive. */
const SLICE_MS = 40;

let reruns: Rerunnable[] = [];
let nextRerun = 0;
let callbacks: (() => void)[] = [];
let nextCallback = 0;
let scheduled = false;
let flushing = false;
/** Changes each time both queues run dry. */
let flushId = 0;
let reporter: ErrorReporter = (error, during) => console.error(`Exception from ${during}:`, error);

export function setErrorReporter(report: ErrorReporter): void {
  reporter = report;
}

export function reportError(error: unknown, during: string): void {
  reporter(error, during);
}

export function inFlush(): boolean {
  return flushing;
}

export function enqueue(computation: Rerunnable): void {
  reruns.push(computation);
  schedule();
}

export function afterFlush(callback: () => void): void {
  callbacks.push(callback);
  schedule();
}

/** Works until nothing is waiting, or until `deadline` on the `performance` clock. */
export function runFlush(deadline = Infinity): void {
  flushing = true;
  try {
    for (let steps = 1; step(); steps++) {
      if (steps % 512 === 0 && performance.now() > deadline) break;
    }
  } finally {
    flushing = false;
    reruns = reruns.slice(nextRerun);
    callbacks = callbacks.slice(nextCallback);
    nextRerun = nextCallback = 0;
    if (reruns.length + callbacks.length > 0) schedule();
    else flushId++;
  }
}

function step(): boolean {
  const computation = reruns[nextRerun];
  if (computation) {
    nextRerun++;
    computation._rerun(flushId);
    return true;
  }
  const callback = callbacks[nextCallback];
  if (!callback) return false;
  nextCallback++;
  try {
    callback();
  } catch (error) {
    reportError(error, 'Tracker afterFlush function');
  }
  return true;
}

function schedule(): void {
  if (scheduled || flushing) return;
  scheduled = true;
  inNextTask(() => {
    scheduled = false;
    runFlush(performance.now() + SLICE_MS);
  });
}

let channel: MessageChannel | undefined;

/** Browsers slow the timers of a hidden frame, but not its messages. */
function inNextTask(task: () => void): void {
  if (typeof setImmediate === 'function') {
    setImmediate(task);
    return;
  }
  channel ??= new MessageChannel();
  channel.port1.onmessage = task;
  channel.port2.postMessage(null);
}
