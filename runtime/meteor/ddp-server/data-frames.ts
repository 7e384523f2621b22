/** One write reaches all its subscribers in a row, so remembering one frame serialises it only once. */
import type { Fields } from '../ddp-common/documents.ts';
import { writeFrame } from '../ddp-common/frames.ts';

let last: { msg: string; collection: string; id: string; fields?: Fields; text: string } | undefined;

export function dataFrame(msg: string, collection: string, id: string, fields?: Fields): string {
  if (last?.msg !== msg || last.fields !== fields || last.id !== id || last.collection !== collection) {
    last = { msg, collection, id, fields, text: writeFrame({ msg, collection, id, fields }) };
  }
  return last.text;
}
