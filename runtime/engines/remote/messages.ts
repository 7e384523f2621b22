/**
 * The shapes of all that an app may say to whoever runs it. App code shares a realm with the code
 * that sends these, so none is believed until it has passed here.
 */
import * as v from 'valibot';
import { compileSnippet } from '../../build/compile/snippet.ts';
import type { Json, JsonObject } from '../../meteor/host.ts';
import type { Evaluation, LogLine } from '../engine.ts';
import { shorten } from './format.ts';
import { LogLimit } from './log-limit.ts';

/** A message can hold cycles and shared parts, so its walk is bounded in depth and in length. */
function isJson(root: unknown): root is Json {
  let left = 5_000_000;
  const visit = (value: unknown, depth: number): boolean => {
    if (--left < 0 || depth > 500) return false;
    if (typeof value !== 'object') return typeof value !== 'bigint';
    if (value === null) return true;
    if (Array.isArray(value) ? value.length > left : Object.getPrototypeOf(value) !== Object.prototype)
      return false;
    return Object.values(value).every((item) => visit(item, depth + 1));
  };
  return visit(root, 0);
}

const json = v.custom<Json>(isJson);
const document = v.custom<JsonObject>(
  (value) => typeof value === 'object' && !!value && !Array.isArray(value) && isJson(value),
);
const name = v.string();
const text = v.pipe(v.string(), v.transform(shorten));
const position = v.pipe(v.number(), v.safeInteger());
const place = v.nullable(v.object({ path: text, line: position, column: position }));

const logLine = v.object({ level: v.picklist(['log', 'info', 'warn', 'error', 'debug']), text });

export const problem = v.object({
  kind: v.picklist(['thrown', 'loop', 'crash']),
  message: text,
  place,
  stack: v.optional(text),
});

const evaluation = v.variant('ok', [
  v.object({ ok: v.literal(true), text, value: v.optional(json) }),
  v.object({ ok: v.literal(false), text }),
]);

export const databaseChanges = v.array(
  v.variant('op', [
    v.object({
      op: v.literal('put'),
      collection: name,
      document: v.pipe(
        document,
        v.check(({ _id }) => _id !== undefined),
      ),
    }),
    v.object({ op: v.literal('remove'), collection: name, _id: json }),
    v.object({ op: v.literal('indexes'), collection: name, indexes: v.array(document) }),
    v.object({ op: v.literal('drop'), collection: name }),
  ]),
);

export const serverNotice = v.object({
  kind: v.literal('insecure-write'),
  session: name,
  collection: name,
  operation: v.picklist(['insert', 'update', 'remove']),
});

export const definitions = v.array(
  v.object({ kind: v.picklist(['method', 'publication']), name: v.nullable(name), place }),
);

export const subscriptions = v.array(
  v.object({
    id: v.nullable(name),
    name: v.nullable(name),
    documents: v.array(v.object({ collection: name, id: name, fields: v.array(name) })),
  }),
);

const stubWrite = v.object({
  collection: name,
  id: name,
  before: v.nullable(document),
  after: v.nullable(document),
});

export const clientNotice = v.variant('kind', [
  v.object({ kind: v.literal('stub-wrote'), methodId: name, method: name, writes: v.array(stubWrite) }),
  v.object({
    kind: v.literal('stub-settled'),
    methodId: name,
    collection: name,
    id: name,
    outcome: v.picklist(['confirmed', 'rolled-back', 'corrected']),
  }),
  v.object({ kind: v.literal('cache-changed') }),
]);

export const cache = v.array(
  v.object({ name, documents: v.array(v.object({ id: name, fields: document })), optimistic: v.array(name) }),
);

export const migration = document;

/** A handler that is called only with a value of the right shape. */
export function checked<Schema extends v.GenericSchema, Result>(
  schema: Schema,
  handle: (value: v.InferOutput<Schema>) => Result,
): (value: unknown) => Result {
  return (value) => handle(v.parse(schema, value, { abortEarly: true }));
}

/** A handler for console output. The app bounds its own; this wider bound holds when it cheats. */
export function logHandler(print: (line: LogLine) => void): (value: unknown) => void {
  const limit = new LogLimit(print, 2);
  return checked(logLine, (line) => {
    if (!limit.admits()) return;
    limit.spend(line.text);
    print(line);
  });
}

/** Compiles console input, has `run` run it inside the app, and checks the answer. Never rejects. */
export async function evaluateThrough(
  code: string,
  run: (script: string) => Promise<unknown>,
): Promise<Evaluation> {
  try {
    return v.parse(evaluation, await run(compileSnippet(code)));
  } catch (error) {
    return {
      ok: false,
      text: error instanceof Error && error.name === 'Error' ? error.message : String(error),
    };
  }
}
