/** Which frames belong together: a call with its data and answers, a subscription with its documents. */
import type { FrameStore } from './store.ts';
import { DATA_KINDS, type Entry, type Exchange } from './types.ts';

/** A data frame can be part of both a call and a subscription. The call is the closer tie. */
export function familyOf(entry: Entry | null): readonly Exchange[] {
  const calls = entry?.exchanges.filter((exchange) => exchange.type === 'method') ?? [];
  return calls.length ? calls : (entry?.exchanges ?? []);
}

export const belongsTo = (entry: Entry, family: readonly Exchange[]): boolean =>
  entry.exchanges.some((exchange) => family.includes(exchange));

/** A family's frames in order. Data frames past `limit` are only counted. */
export function relatives(store: FrameStore, family: readonly Exchange[], limit: number) {
  const frames: Entry[] = [];
  let more = 0;
  const last = Math.max(...family.map((exchange) => exchange.lastSeq));
  const first = Math.max(store.first, Math.min(...family.map((exchange) => exchange.firstSeq)));
  for (let seq = first; seq <= last; seq++) {
    const entry = store.get(seq);
    if (!entry || !belongsTo(entry, family)) continue;
    if (frames.length < (DATA_KINDS.includes(entry.kind) ? limit : 2 * limit)) frames.push(entry);
    else more++;
  }
  return { frames, more };
}
