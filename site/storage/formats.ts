/**
 * The stored forms of a learner's work. Every later release must open these: add optional fields,
 * or raise the version and convert. `fixtures/` holds one of each.
 */
import * as v from 'valibot';

export const FORMAT_VERSION = 1;

/** Pairs, not an object, so that a file called `__proto__` stays a file. */
const pairs = <Value extends v.GenericSchema>(value: Value) => v.array(v.tuple([v.string(), value]));

const path = v.pipe(
  v.string(),
  v.check((text) => text.split('/').every((name) => !['', '.', '..'].includes(name))),
);

const draftEntries = {
  /** The step's hash when the draft was begun. */
  hash: v.string(),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  files: v.array(v.tuple([path, v.string()])),
  binary: v.array(v.tuple([path, v.pipe(v.string(), v.base64())])),
  deleted: v.array(v.string()),
};

const Draft = v.object(draftEntries);
/** How a learner's files differ from a step's start. */
export type Draft = v.InferOutput<typeof Draft>;

const Attempt = v.object({
  ...draftEntries,
  reason: v.picklist(['solution', 'reset', 'restore', 'conflict']),
});
/** A draft that something replaced, and what that was. */
export type Attempt = v.InferOutput<typeof Attempt>;

export const StepRecord = v.object({
  version: v.literal(FORMAT_VERSION),
  done: v.boolean(),
  /** How many hints are on show. */
  hints: v.pipe(v.number(), v.integer(), v.minValue(0)),
  open: v.nullable(v.string()),
  draft: v.nullable(Draft),
  /** Newest first. */
  attempts: v.array(Attempt),
});
export type StepRecord = v.InferOutput<typeof StepRecord>;

/** `step` is an id: `<track>/<step>`. */
export const Position = v.object({ version: v.literal(FORMAT_VERSION), step: v.string() });

export const ProgressFile = v.object({
  format: v.literal('bolide-progress'),
  version: v.literal(FORMAT_VERSION),
  position: v.nullable(v.string()),
  steps: pairs(StepRecord),
});
export type ProgressFile = v.InferOutput<typeof ProgressFile>;

export type Reading<Value> =
  { ok: true; value: Value } | { ok: false; fault: 'newer' | 'damaged'; detail: string };

/** Opens stored JSON whole, or says why it cannot. */
export function readFormat<Value>(schema: v.GenericSchema<unknown, Value>, text: string): Reading<Value> {
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    return { ok: false, fault: 'damaged', detail: 'it is cut off, or is not JSON' };
  }
  if (typeof json?.version === 'number' && json.version > FORMAT_VERSION) {
    return { ok: false, fault: 'newer', detail: `it has format ${json.version}` };
  }
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return { ok: true, value: result.output };
  return {
    ok: false,
    fault: 'damaged',
    detail: `“${v.getDotPath(result.issues[0]) ?? 'format'}” is missing or wrong`,
  };
}
