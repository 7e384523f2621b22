/** The hooks of `Meteor.startup`, in the order in which they were added. */
import { bindContext } from '../context/index.ts';

type Hook = () => unknown;

export class Startup {
  private queue: Hook[] | null = [];

  /** Once start-up is over, a hook runs at once. */
  readonly add = (hook: Hook): void => {
    if (this.queue) this.queue.push(bindContext(hook));
    else hook();
  };

  /** Gives every hook, also those that earlier ones add. Start-up is over when it has no more. */
  *drain(): Generator<Hook> {
    yield* this.queue ?? [];
    this.queue = null;
  }
}
