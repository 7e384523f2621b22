/** Notices a server that has stopped answering, as in a loop that the loop guard cannot see. */
import type { Problem } from '../engine.ts';
import type { RemoteServer } from './server.ts';

/** Above the loop guard's limit, so that the guard, which knows the line, comes first. */
export const WATCHDOG_SECONDS = 10;

export const HUNG: Problem = {
  kind: 'loop',
  side: 'server',
  message: `The server did not answer for ${WATCHDOG_SECONDS} seconds and was stopped. Look for a loop, a chain of promises or a regular expression that never ends.`,
  place: null,
};

/**
 * Returns the function that stops it. It counts ticks and not time, so a laptop that sleeps, or a
 * page that is itself busy, is not taken for a hang.
 */
export function watch(server: RemoteServer, hung: () => void): () => void {
  let missed = 0;
  const timer = setInterval(() => {
    if (missed++ === 0) {
      server.channel.call('ping', null).then(
        () => (missed = 0),
        () => undefined,
      );
    } else if (missed > WATCHDOG_SECONDS) {
      clearInterval(timer);
      hung();
    }
  }, 1000);
  return () => clearInterval(timer);
}
