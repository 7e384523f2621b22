/** Chooses what the timeline draws: a window of the filtered frames, and what happened among them. */
import type { Entry } from '../model/types.ts';
import { indexFrom } from '../model/store.ts';
import type { Session } from '../session.svelte.ts';
import type { Scene } from './layout.ts';

/** How many frames are drawn at once. */
export const WINDOW = 120;
const MAX_STUBS_DRAWN = 60;

/** The window ends with the frame `until`, or with the newest when that is `null`. */
export function sceneOf(session: Session, until: number | null) {
  const { rows } = session.frames();
  const { recording, now, controller } = session;
  const { client, collection } = controller.filter;
  const end =
    until === null ? rows.length : Math.min(rows.length, Math.max(WINDOW, indexFrom(rows, until) + 1));
  const start = Math.max(0, end - WINDOW);
  const frames = rows.slice(start, end);
  const from = start ? frames[0]!.sentAt : -Infinity;
  const to = rows[end]?.sentAt ?? now;
  const wanted = (id: string) => !client || id === client;

  const scene: Omit<Scene, 'width' | 'height'> = {
    frames,
    stubs: recording.stubs.spans
      .filter((span) => wanted(span.client) && (!collection || span.collection === collection))
      .filter((span) => span.from <= to && (span.to ?? Infinity) >= from)
      .slice(-MAX_STUBS_DRAWN)
      // The recording ends a span in place, which a component would not notice.
      .map((span) => ({ ...span })),
    closed: [...recording.links.values()]
      .filter(({ client, closedAt }) => wanted(client) && closedAt !== null)
      .filter(({ closedAt }) => closedAt! >= (frames[0]?.sentAt ?? Infinity) && closedAt! <= to),
    clients: session.trace ? [] : session.app.previews().flatMap(({ id }) => (wanted(id) ? [id] : [])),
    now,
    due: (entry: Entry) => {
      if (session.trace || session.progress(entry) === 'held') return null;
      return Math.max(now, entry.sentAt + session.app.network.conditions(entry.link.client).latency / 2);
    },
  };
  return { scene, earlier: rows[start - 1], later: rows[end] };
}
