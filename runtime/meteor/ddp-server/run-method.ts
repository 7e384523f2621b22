/** Runs a method for a client, or for the server itself. */
import { errorForClient } from '../ddp-common/errors.ts';
import { writeFrame } from '../ddp-common/frames.ts';
import {
  checkUserId,
  currentMethod,
  currentPublication,
  type MethodInvocation,
} from '../ddp-common/invocation.ts';
import { seedFor } from '../ddp-common/random-stream.ts';
import { EJSON } from '../ejson/index.ts';
import { isThenable } from '../meteor/report.ts';
import type { Registry } from './registry.ts';
import type { SessionSubscriptions } from './session-subscriptions.ts';
import { currentFence, WriteFence } from './write-fence.ts';

export interface MethodRequest {
  id: string;
  method: string;
  params?: unknown[];
  randomSeed?: string;
}

/** An error's `details` can be impossible to send, just as a result can. */
function resultFrame(id: string, during: string, outcome: { result: unknown } | { error: unknown }): string {
  try {
    const body = 'error' in outcome ? { error: errorForClient(outcome.error, during) } : outcome;
    return writeFrame({ msg: 'result', id, ...body });
  } catch (cause) {
    return writeFrame({
      msg: 'result',
      id,
      error: errorForClient(new Error(`Cannot send the answer: ${cause}`), during),
    });
  }
}

/** Sends exactly one `result` and then one `updated`, whatever the method does. */
export async function answerMethod(
  registry: Registry,
  session: SessionSubscriptions,
  sendText: (text: string) => void,
  { id, method: name, params = [], randomSeed }: MethodRequest,
  unblock: () => void,
): Promise<void> {
  let unblocked = false;
  let userChange: Promise<void> | undefined;
  const invocation: MethodInvocation = {
    name,
    isSimulation: false,
    userId: session.userId,
    connection: session.connection,
    randomSeed: randomSeed ?? null,
    unblock() {
      unblocked = true;
      unblock();
    },
    setUserId(userId) {
      if (unblocked) throw new Error("Can't call setUserId in a method after calling unblock");
      checkUserId(userId);
      invocation.userId = userId;
      return (userChange = session.setUserId(userId));
    },
  };

  const fence = new WriteFence();
  let outcome;
  try {
    const handler = registry.method(name);
    const admission = registry.admit('method', name, session.userId, session.connection);
    if (admission) await admission;
    const run = (): unknown => handler.apply(invocation, params as never[]);
    outcome = { result: await currentFence.withValue(fence, () => currentMethod.withValue(invocation, run)) };
    if (userChange) await userChange;
  } catch (error) {
    outcome = { error };
  }
  sendText(resultFrame(id, `method '${name}'`, outcome));
  fence.arm(() => session.sendAfterData({ msg: 'updated', methods: [id] }));
}

/**
 * A call that the server makes to itself, as the user whose method or publication is running.
 * Arguments and result are copied, as if they had crossed the wire. Gives a promise only if the method does.
 */
export function callLocally(registry: Registry, name: string, params: unknown[], isAsync: boolean): unknown {
  const handler = registry.method(name);
  const outer = currentMethod.get();
  const caller = outer ?? currentPublication.get();
  const invocation: MethodInvocation = {
    name,
    isSimulation: false,
    userId: caller?.userId ?? null,
    connection: caller?.connection ?? null,
    randomSeed: seedFor(name, outer),
    _isFromCallAsync: isAsync,
    unblock() {},
    setUserId(userId) {
      if (!outer) throw new Error("Can't call setUserId on a server initiated method call");
      const change = outer.setUserId(userId);
      invocation.userId = userId;
      return change;
    },
  };
  const result = currentMethod.withValue(invocation, () =>
    handler.apply(invocation, EJSON.clone(params) as never[]),
  );
  return isThenable(result) ? result.then((value) => EJSON.clone(value)) : EJSON.clone(result);
}
