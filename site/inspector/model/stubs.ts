/** Follows each write by a stub, from the moment it shows until the server's version takes its place. */
import type { ClientId } from '../../../runtime/engines/network.ts';
import type { CachedCollection, ClientNotice, StubWrite } from '../../../runtime/meteor/tools.ts';
import { BoundedMap, pushBounded } from './bounded.ts';
import { nameOf } from './labels.ts';
import { series } from './line.ts';
import { clip } from './text.ts';
import type { StubSpan } from './types.ts';
import { brief, compareValues, field, word } from './values.ts';

export const MAX_STUBS = 2000;

export class Stubs {
  /** Oldest first. */
  spans: StubSpan[] = [];
  #open = new BoundedMap<string, StubSpan>(MAX_STUBS);

  notice(client: ClientId, notice: ClientNotice, at: number): void {
    if (notice.kind === 'cache-changed') return;
    const about = (write: { collection: string; id: string }) => ({
      client,
      methodId: word(notice.methodId),
      collection: word(write.collection),
      id: word(write.id),
    });
    if (notice.kind === 'stub-settled') return this.#end(key(about(notice)), notice.outcome, at);
    for (const write of notice.writes.slice(0, MAX_STUBS)) {
      const span = { ...about(write), text: describeWrite(write), from: at, to: null, outcome: null };
      this.#end(key(span), 'abandoned', at);
      this.#open.set(key(span), span);
      pushBounded(this.spans, span, MAX_STUBS);
    }
  }

  /** After a reload, ends the spans from before `at` that the client's new cache knows nothing of. */
  reloaded(client: ClientId, cache: CachedCollection[], at: number): void {
    for (const [name, span] of this.#open) {
      const guessed = cache.find(({ name }) => name === span.collection)?.optimistic.includes(span.id);
      if (span.client === client && span.from < at && !guessed) this.#end(name, 'abandoned', at);
    }
  }

  clear(): void {
    this.spans = this.spans.filter((span) => span.to === null);
  }

  #end(name: string, outcome: StubSpan['outcome'], to: number): void {
    const span = this.#open.get(name);
    if (span) Object.assign(span, { outcome, to });
    this.#open.delete(name);
  }
}

const key = (span: Pick<StubSpan, 'client' | 'methodId' | 'collection' | 'id'>): string =>
  [span.client, span.methodId, span.collection, span.id].join('\n');

function describeWrite({ before, after, id }: StubWrite): string {
  const name = nameOf(before ?? after)?.text ?? clip(word(id), 24);
  if (!before || !after) return `${before ? 'removes' : 'adds'} ${name}`;
  const changed = Object.keys({ ...before, ...after }).filter((key) => {
    const [old, now] = [field(before, key), field(after, key)];
    return old === undefined || now === undefined || compareValues(old, now) !== 'same';
  });
  const [only] = changed;
  const value = only !== undefined && changed.length === 1 ? field(after, only) : undefined;
  const fields = series(changed, (key) => clip(key, 30)) || 'nothing';
  return value === undefined || (typeof value === 'object' && value !== null)
    ? `changes ${fields} of ${name}`
    : `sets ${fields} of ${name} to ${brief(value, 20)}`;
}
