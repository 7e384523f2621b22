/** Timers that keep the environment, but not the method call: it is over by the time they fire. */
import { currentMethod } from './current-method.ts';
import { bindEnvironment } from './environment.ts';
import { guarded } from './report.ts';

type Timer = ReturnType<typeof setTimeout>;

function later(kind: string, callback: () => unknown): () => void {
  if (currentMethod.get()?.isSimulation) throw new Error("Can't set timers inside simulations");
  return bindEnvironment(() => currentMethod.withValue(null, () => guarded(`${kind} callback`, callback)));
}

export const timers = {
  /**
   * ### Meteor.setTimeout
   *
   * `Meteor.setTimeout(fn, delay)` runs `fn` once, after `delay` milliseconds. A stub may not set timers.
   */
  setTimeout: (callback: () => unknown, delay?: number): Timer =>
    setTimeout(later('setTimeout', callback), delay),

  /**
   * ### Meteor.setInterval
   *
   * `Meteor.setInterval(fn, delay)` runs `fn` every `delay` milliseconds.
   */
  setInterval: (callback: () => unknown, delay?: number): Timer =>
    setInterval(later('setInterval', callback), delay),

  /**
   * ### Meteor.clearTimeout
   *
   * `Meteor.clearTimeout(handle)` cancels a `Meteor.setTimeout`.
   */
  clearTimeout: (timer: Timer): void => clearTimeout(timer),

  /**
   * ### Meteor.clearInterval
   *
   * `Meteor.clearInterval(handle)` cancels a `Meteor.setInterval`.
   */
  clearInterval: (timer: Timer): void => clearInterval(timer),

  /**
   * ### Meteor.defer
   *
   * `Meteor.defer(fn)` runs `fn` as soon as the current work is done.
   */
  defer: (callback: () => unknown): void => void setTimeout(later('defer', callback)),
};
