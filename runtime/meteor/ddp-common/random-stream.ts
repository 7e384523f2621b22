/**
 * A stub and its method choose the same ids, because both draw them from streams seeded with the
 * call's `randomSeed`. Each name has its own stream, so one collection's ids never shift another's.
 */
import { Random, type RandomGenerator } from '../random/index.ts';
import { currentMethod, type MethodInvocation } from './invocation.ts';

const streamsByCall = new WeakMap<
  MethodInvocation,
  { seed: string; streams: Map<string, RandomGenerator> }
>();

/** Outside a call, the values are simply random. */
export function randomStream(name = 'default', call = currentMethod.get()): RandomGenerator {
  if (!call) return Random;
  let state = streamsByCall.get(call);
  if (!state) {
    const seed = typeof call.randomSeed === 'function' ? call.randomSeed() : call.randomSeed;
    streamsByCall.set(call, (state = { seed: seed || Random.id(), streams: new Map() }));
  }
  let stream = state.streams.get(name);
  if (!stream) state.streams.set(name, (stream = Random.createWithSeeds(state.seed, name)));
  return stream;
}

/** The seed for a call to `method`, made inside `enclosing` or on its own. */
export function seedFor(method: string, enclosing: MethodInvocation | undefined): string {
  return (enclosing ? randomStream(`/rpc/${method}`, enclosing) : Random).hexString(20);
}
