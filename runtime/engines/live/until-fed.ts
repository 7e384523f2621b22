import type { ClientId, Network } from '../network.ts';

/** A silence this long after a frame from the server means that it has sent what it had. */
const QUIET_MS = 8;
/** An edit is never kept out of sight for longer than this. */
const LIMIT_MS = 80;

/** Settles when a client that has just started seems to have its data, so its lists do not blink. */
export function untilFed(network: Network, client: ClientId): Promise<void> {
  return new Promise((resolve) => {
    const { latency, offline, hold } = network.conditions(client);
    if (latency > LIMIT_MS || offline || hold) return resolve();
    let quiet: ReturnType<typeof setTimeout> | undefined;
    const limit = setTimeout(done, LIMIT_MS);
    const unsubscribe = network.on('delivered', ({ frame }) => {
      if (frame.connection.client !== client) return;
      clearTimeout(quiet);
      if (frame.direction === 'down') quiet = setTimeout(done, QUIET_MS);
    });
    function done(): void {
      clearTimeout(quiet);
      clearTimeout(limit);
      unsubscribe();
      resolve();
    }
  });
}
