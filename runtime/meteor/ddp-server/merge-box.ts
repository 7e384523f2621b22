/**
 * The merge box guarantees that a client holds the union of what its subscriptions publish, and is
 * told nothing twice. For each document it keeps one layer of fields for each subscription that
 * publishes it. Layers merge by top-level field; where two disagree, the older layer wins.
 *
 * Fields are never changed in place, so any number of sessions can share one object.
 */
import { setField, withChange, type Fields } from '../ddp-common/documents.ts';
import { EJSON } from '../ejson/index.ts';
import { guarded } from '../meteor/report.ts';

/** Tells the client about one document. */
export type SendData = (
  msg: 'added' | 'changed' | 'removed',
  collection: string,
  id: string,
  fields?: Fields,
) => void;

interface Layer {
  source: object;
  fields: Fields;
}

/** What the client holds, by collection and id. */
type Snapshot = Map<string, Map<string, Fields>>;

function merged(layers: Layer[]): Fields {
  if (layers.length === 1) return (layers[0] as Layer).fields;
  return layers.reduceRight((fields, layer) => ({ ...fields, ...layer.fields }), {});
}

const own = (fields: Fields, key: string): unknown => (Object.hasOwn(fields, key) ? fields[key] : undefined);

/**
 * What the client must be told to get from `before` to `after`, or `null` for nothing. `cause` is
 * the change that led there, if known. When it is all news, that very object is the answer, which
 * lets every session share one frame.
 */
function difference(before: Fields, after: Fields, cause?: Fields): Fields | null {
  const keys = Object.keys(cause ?? { ...before, ...after });
  const differing = keys.filter((key) => !EJSON.equals(own(before, key), own(after, key)));
  if (differing.length === 0) return null;
  if (cause && differing.length === keys.length) return cause;
  const change: Fields = {};
  for (const key of differing) setField(change, key, own(after, key));
  return change;
}

let last: { before: Fields; change: Fields; after: Fields; news: Fields | null } | undefined;

/** One write reaches session after session with the same objects, so its effect is worked out only once. */
function effectOf(before: Fields, change: Fields): { after: Fields; news: Fields | null } {
  if (last?.before !== before || last.change !== change) {
    const after = withChange(before, change);
    last = { before, change, after, news: difference(before, after, change) };
  }
  return last;
}

export class MergeBox {
  readonly #collections = new Map<string, Map<string, Layer[]>>();
  readonly #send: SendData;
  /** What the client holds, while the box is paused. */
  #held: Snapshot | null = null;

  constructor(send: SendData) {
    this.#send = send;
  }

  added(source: object, collection: string, id: string, fields: Fields): void {
    let documents = this.#collections.get(collection);
    if (!documents) this.#collections.set(collection, (documents = new Map()));
    if (documents.has(id)) return this.changed(source, collection, id, fields);
    if (!this.#held) this.#send('added', collection, id, fields);
    documents.set(id, [{ source, fields }]);
  }

  changed(source: object, collection: string, id: string, change: Fields): void {
    const layers = this.#collections.get(collection)?.get(id);
    if (!layers) throw new Error(`Could not find element with id ${id} to change`);
    const first = layers[0] as Layer;
    if (layers.length === 1 && first.source === source) {
      const { after, news } = effectOf(first.fields, change);
      first.fields = after;
      return this.#sendChange(collection, id, news);
    }
    const before = merged(layers);
    const layer = layers.find((each) => each.source === source);
    if (layer) layer.fields = withChange(layer.fields, change);
    else layers.push({ source, fields: withChange({}, change) });
    this.#sendChange(collection, id, difference(before, merged(layers), change));
  }

  removed(source: object, collection: string, id: string): void {
    const documents = this.#collections.get(collection);
    const layers = documents?.get(id);
    if (!documents || !layers) throw new Error(`Removed nonexistent document ${id}`);
    const rest = layers.filter((layer) => layer.source !== source);
    if (rest.length > 0) {
      documents.set(id, rest);
      this.#sendChange(collection, id, difference(merged(layers), merged(rest)));
    } else {
      documents.delete(id);
      if (!this.#held) this.#send('removed', collection, id);
    }
  }

  /** The names of the fields that one subscription gives a document. */
  fieldsFrom(source: object, collection: string, id: string): string[] {
    const layers = this.#collections.get(collection)?.get(id);
    return Object.keys(layers?.find((layer) => layer.source === source)?.fields ?? {});
  }

  /** Sends nothing until `resume`. Publications rerun meanwhile, and the client sees no flicker. */
  pause(): void {
    this.#held ??= this.#snapshot();
  }

  /** Sends the net difference since `pause`: first for the documents that the client has, then the new ones. */
  resume(): void {
    const held = this.#held;
    if (!held) return;
    this.#held = null;
    const now = this.#snapshot();
    for (const collection of new Set([...held.keys(), ...now.keys()])) {
      const [old, fresh] = [held.get(collection), now.get(collection)];
      for (const id of new Set([...(old?.keys() ?? []), ...(fresh?.keys() ?? [])])) {
        // A document that is too large for a frame must not keep back the rest.
        guarded('a publication', () => this.#sendDifference(collection, id, old?.get(id), fresh?.get(id)));
      }
    }
  }

  #sendDifference(collection: string, id: string, before?: Fields, after?: Fields): void {
    if (!after) this.#send('removed', collection, id);
    else if (!before) this.#send('added', collection, id, after);
    else this.#sendChange(collection, id, difference(before, after));
  }

  #sendChange(collection: string, id: string, change: Fields | null): void {
    if (change && !this.#held) this.#send('changed', collection, id, change);
  }

  #snapshot(): Snapshot {
    const snapshot: Snapshot = new Map();
    for (const [collection, documents] of this.#collections) {
      snapshot.set(collection, new Map([...documents].map(([id, layers]) => [id, merged(layers)])));
    }
    return snapshot;
  }
}
