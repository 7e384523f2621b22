/**
 * A room's file, which every later release must open. It is JSON, one value to a line:
 *
 *     {"format":"bolide-room","version":1,"key":"…"}
 *     ["learners","<id>",{"name":"…"}]     sets fields of a document
 *     ["learners","<id>",null]             removes it
 *
 * Lines are only ever appended, so a crash can cut off the last one and no other.
 */
import * as v from 'valibot';
import { THE_ROOM } from './protocol.ts';
import type { StoredRoom } from './room.ts';

const FORMAT = 'bolide-room';
const VERSION = 1;

/** Its message completes a sentence that starts with the file's name. */
export class RoomFileError extends Error {}

const [text, number] = [v.string(), v.number()];
const time = v.pipe(number, v.minValue(0), v.maxValue(8.64e15));
const sent = { to: v.nullable(text), sentAt: time };

const Header = v.looseObject({ format: v.literal(FORMAT), version: number });
const Entry = v.tuple([
  v.picklist(['settings', 'learners', 'messages']),
  text,
  v.nullable(v.record(text, v.unknown())),
]);
const Learner = v.object({
  name: text,
  step: v.nullable(text),
  met: number,
  total: number,
  best: number,
  hints: number,
  error: v.nullable(text),
  done: v.array(text),
  joinedAt: time,
  leftAt: v.nullable(time),
  hand: v.nullable(time),
  since: time,
});
const Message = v.variant('kind', [
  v.object({ kind: v.literal('invitation'), step: text, ...sent }),
  v.object({ kind: v.literal('snippet'), title: text, text, ...sent }),
  v.object({ kind: v.literal('app'), title: text, text, ...sent }),
]);
const Stored = v.object({
  key: v.pipe(text, v.regex(/^\w{32,}$/)),
  settings: v.object({ closed: v.boolean(), aliveAt: time }),
  learners: v.array(v.tuple([text, Learner])),
  messages: v.array(v.tuple([text, Message])),
});

export const headerLine = (key: string): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, key })}\n`;

export const entryLine = (table: string, id: string, fields: object | null): string =>
  `${JSON.stringify([table, id, fields])}\n`;

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export function parseRoom(file: string): StoredRoom {
  const [first = '', ...lines] = file.split('\n');
  const header = parseJson(first);
  if (!v.is(Header, header)) throw new RoomFileError('is not a Bolide room');
  if (header.version > VERSION) {
    throw new RoomFileError(`was written by a newer release of Bolide (format ${header.version})`);
  }
  const table = () => new Map<string, object>();
  const tables = { settings: table(), learners: table(), messages: table() };
  for (const [index, line] of lines.entries()) {
    const entry = parseJson(line);
    if (v.is(Entry, entry)) {
      const [name, id, fields] = entry;
      if (fields) tables[name].set(id, { ...tables[name].get(id), ...fields });
      else tables[name].delete(id);
    } else if (line.trim() !== '' && index < lines.length - 1) {
      throw new RoomFileError(`is damaged at line ${index + 2}`);
    }
  }
  const { settings, learners, messages } = tables;
  const room = v.safeParse(Stored, {
    key: header.key,
    settings: settings.get(THE_ROOM),
    learners: [...learners],
    messages: [...messages],
  });
  if (room.success) return room.output;
  throw new RoomFileError(`is damaged: ${v.getDotPath(room.issues[0])} is missing or wrong`);
}
