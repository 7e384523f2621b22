/** One client's network as the lab shows it. */
import type { ClientId } from '../../../runtime/engines/network.ts';
import { announce } from '../../ui/announce.ts';
import { plainLine } from '../model/line.ts';
import type { Session } from '../session.svelte.ts';

/** `queue` has the first `limit` of the `waiting` frames. */
export function wireOf(session: Session, client: ClientId, limit: number) {
  const { network } = session.app;
  const held = network.held(client);
  return {
    client,
    ...network.conditions(client),
    connected: network.connections().some((connection) => connection.client === client),
    waiting: held.length,
    queue: held.slice(0, limit).flatMap((frame) => session.live.inFlight(frame) ?? []),
  };
}

export type Wire = ReturnType<typeof wireOf>;

export function releaseNext(session: Session, client: ClientId): void {
  const [next] = wireOf(session, client, 1).queue;
  session.app.network.release(client);
  announce(next ? `Released: ${plainLine(next.line)}` : 'No frame is waiting');
}
