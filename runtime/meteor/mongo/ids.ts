/** New ids come from the method's random seed, so a stub and the server choose the same ones. */
import { randomStream } from '../ddp-common/random-stream.ts';
import { MeteorError } from '../meteor/error.ts';
import { isId, ObjectID } from '../minimongo/object-id.ts';
import type { Id } from '../minimongo/types.ts';
import { isObject } from '../minimongo/values.ts';
import type { CollectionOptions } from './backend.ts';

export function idMaker(name: string | null, { idGeneration }: CollectionOptions): () => Id {
  const stream = (): ReturnType<typeof randomStream> => randomStream(`/collection/${name ?? ''}`);
  return idGeneration === 'MONGO' ? () => new ObjectID(stream().hexString(24)) : () => stream().id();
}

/** Outside a method, a client may change one document at a time, and must name it. */
export function requireIdSelector(selector: unknown, method: string): void {
  const id = isObject(selector) && Object.keys(selector).length === 1 ? selector._id : selector;
  if (!isId(id))
    throw new MeteorError(403, `Not permitted. Untrusted code may only ${method} documents by ID.`);
}
