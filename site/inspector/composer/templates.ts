/** Frames to start from: one for each kind that a client can send. */
import type { JsonObject } from '../../../runtime/meteor/host.ts';
import { isObject, parseJson } from '../model/values.ts';

/** Names from the running app, so that a template works as it stands. */
export interface Names {
  publication?: string;
  method?: string;
  collection?: string;
  documentId?: string;
  subscriptionId?: string;
}

export const CONNECT = { msg: 'connect', version: '1', support: ['1'] };

let lastId = 0;

/** No client uses such an id, so the answer to it is never taken for the answer to one of theirs. */
const freshId = () => `hand-${++lastId}`;

const call = (method: string, ...params: JsonObject[]) => ({ msg: 'method', id: freshId(), method, params });
const write = ({ collection = 'things' }: Names, operation: string) => `/${collection}/${operation}Async`;
const target = ({ documentId = 'an id' }: Names) => ({ _id: documentId });

export const TEMPLATES: { label: string; make(names: Names): JsonObject }[] = [
  { label: 'connect', make: () => CONNECT },
  {
    label: 'sub',
    make: (names) => ({ msg: 'sub', id: freshId(), name: names.publication ?? 'name', params: [] }),
  },
  { label: 'unsub', make: (names) => ({ msg: 'unsub', id: names.subscriptionId ?? 'the id of a sub' }) },
  { label: 'method', make: (names) => call(names.method ?? 'name') },
  { label: 'method: insert', make: (names) => call(write(names, 'insert'), { name: 'By hand' }) },
  {
    label: 'method: update',
    make: (names) => call(write(names, 'update'), target(names), { $set: { name: 'By hand' } }),
  },
  { label: 'method: remove', make: (names) => call(write(names, 'remove'), target(names)) },
  { label: 'ping', make: () => ({ msg: 'ping', id: freshId() }) },
  { label: 'pong', make: () => ({ msg: 'pong' }) },
];

/** One field to a line. */
export function formatFrame(frame: JsonObject): string {
  const lines = Object.entries(frame).map(
    ([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  return `{\n${lines.join(',\n')}\n}`;
}

/**
 * A frame, ready to be sent again. A call or subscription gets a new id, and a call loses its
 * `randomSeed`, with which it would insert the same ids as before.
 */
export function replayText(text: string): string {
  const frame = parseJson(text);
  if (!isObject(frame)) return text;
  const { randomSeed: _, ...rest } = frame;
  try {
    return formatFrame(frame.msg === 'method' || frame.msg === 'sub' ? { ...rest, id: freshId() } : frame);
  } catch {
    // Nested too deeply to be written out again.
    return text;
  }
}
