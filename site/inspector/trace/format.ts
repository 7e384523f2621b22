/** A trace: a recording as a JSON file. Times are milliseconds since the recording began. */
import * as v from 'valibot';
import { decodeText } from '../../../runtime/build/text.ts';
import { MAX_LINKS, MAX_NOTICES, type Recording } from '../model/recording.ts';
import { STORE_LIMITS } from '../model/store.ts';
import { MAX_STUBS } from '../model/stubs.ts';
import { clip } from '../model/text.ts';
import { field, list, parseJson } from '../model/values.ts';

export const TRACE_VERSION = 1;
const FORMAT = 'bolide-trace';

const time = v.pipe(v.number(), v.finite());
const name = v.pipe(v.string(), v.maxLength(1000));
const flag = v.optional(v.boolean(), false);

const traceSchema = v.object({
  connections: v.array(
    v.object({ id: v.number(), client: name, server: name, openedAt: time, closedAt: v.nullable(time) }),
  ),
  frames: v.array(
    v.object({
      connection: v.number(),
      direction: v.picklist(['up', 'down']),
      sentAt: time,
      endedAt: v.nullable(time),
      lost: flag,
      injected: flag,
      bookmarked: flag,
      cutFrom: v.optional(v.pipe(time, v.minValue(0))),
      text: v.string(),
    }),
  ),
  stubs: v.array(
    v.object({
      client: name,
      methodId: name,
      collection: name,
      id: name,
      text: name,
      from: time,
      to: v.nullable(time),
      outcome: v.nullable(v.picklist(['confirmed', 'rolled-back', 'corrected', 'abandoned'])),
    }),
  ),
  insecureWrites: v.array(
    v.object({
      at: time,
      session: name,
      collection: name,
      operation: v.picklist(['insert', 'update', 'remove']),
    }),
  ),
});

export type Trace = v.InferOutput<typeof traceSchema>;

const MAX_FRAMES = STORE_LIMITS.frames + STORE_LIMITS.bookmarks;

/** The most of each that a recording can hold, and so the most that an export writes. */
const MOST: Record<keyof Trace, number> = {
  connections: MAX_FRAMES + MAX_LINKS,
  frames: MAX_FRAMES,
  stubs: MAX_STUBS,
  insecureWrites: MAX_NOTICES,
};

/** Its message is for the user. */
export class TraceError extends Error {}

/** Keeps times short, and leaves out flags that are not set. */
const compact = (_key: string, value: unknown) =>
  typeof value === 'number' ? Math.round(value * 1000) / 1000 : value === false ? undefined : value;

/** The file's text in pieces, with one frame to a line. */
export function writeTrace({ store, stubs, serverNotices, links }: Recording): string[] {
  const entries = [...store];
  const sections: Trace = {
    connections: [...new Set([...links.values(), ...entries.map(({ link }) => link)])].map(
      ({ session: _, ...connection }) => connection,
    ),
    frames: entries.map(
      ({ link, direction, sentAt, endedAt, lost, injected, bookmarked, cut, bytes, text }) => {
        const cutFrom = cut ? bytes : undefined;
        return { connection: link.id, direction, sentAt, endedAt, lost, injected, bookmarked, cutFrom, text };
      },
    ),
    stubs: stubs.spans,
    insecureWrites: serverNotices.map(({ notice: { kind: _, ...write }, at }) => ({ at, ...write })),
  };
  const pieces = Object.entries(sections).flatMap(([key, items]) => [
    `,\n"${key}": [`,
    ...items.map((item, index) => `${index ? ',' : ''}\n  ${JSON.stringify(item, compact)}`),
    '\n]',
  ]);
  return [`{"format": "${FORMAT}", "version": ${TRACE_VERSION}`, ...pieces, '}\n'];
}

/** Throws a `TraceError` that says what is wrong with the file. */
export function readTrace(content: Uint8Array | string): Trace {
  const text = decodeText(content);
  const json = parseJson(text);
  if (json === undefined && text.slice(0, 200).includes(FORMAT))
    throw new TraceError('The trace is cut off or damaged: it is not valid JSON.');
  if (field(json, 'format') !== FORMAT)
    throw new TraceError('It is not a trace exported from the inspector.');
  const version = field(json, 'version');
  if (typeof version === 'number' && version > TRACE_VERSION)
    throw new TraceError(
      `The trace has version ${version}, from a newer Bolide. This one reads ${TRACE_VERSION}.`,
    );
  if (version !== TRACE_VERSION) throw new TraceError('The trace is damaged: it has no valid version.');

  for (const [key, most] of Object.entries(MOST)) {
    if (list(field(json, key)).length > most)
      throw new TraceError(`The trace is too long: it can have at most ${most.toLocaleString('en')} ${key}.`);
  }

  const result = v.safeParse(traceSchema, json, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    const fault = issue.input === undefined ? 'is missing' : `cannot be ${clip(issue.received, 40)}`;
    throw new TraceError(`The trace is damaged: ${v.getDotPath(issue)} ${fault}.`);
  }
  const known = new Set(result.output.connections.map(({ id }) => id));
  const stray = result.output.frames.findIndex(({ connection }) => !known.has(connection));
  if (stray >= 0)
    throw new TraceError(`The trace is damaged: frames.${stray}.connection is not among its connections.`);
  return result.output;
}
