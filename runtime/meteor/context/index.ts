/**
 * Values that follow one piece of work across `await`, `for await`, `.then` and timers, and that no
 * other work can see. `Meteor.EnvironmentVariable` stands on this.
 */
export { followCallbacks } from './callbacks.ts';
export { bindContext, ContextVariable, runOutsideContext } from './context.ts';
