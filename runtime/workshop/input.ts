/** The shapes of what the room's clients send. Nothing else gets in: unknown fields are dropped. */
import * as v from 'valibot';
import { MeteorError } from '../meteor/meteor/error.ts';
import { safePath } from '../share/rules.ts';
import { codeLength, LIMITS, type Refusal } from './protocol.ts';

export function refuse(error: Refusal, reason: string): never {
  throw new MeteorError(error, reason);
}

/** Throws a refusal that names the first fault. */
export function read<Value>(schema: v.GenericSchema<unknown, Value>, input: unknown): Value {
  const result = v.safeParse(schema, input, { abortEarly: true, message: 'That is not accepted.' });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  return refuse('bad-input', path ? `${issue.message} (${path})` : issue.message);
}

/** One line, without the characters that steer a terminal or turn the text around it backwards. */
export function oneLine(text: string): string {
  return text
    .replace(/\s/g, ' ')
    .replace(/(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(/ +/g, ' ')
    .trim()
    .normalize('NFC');
}

const upTo = (what: string, length: number) =>
  v.pipe(v.string(), v.maxLength(length, `${what} can have at most ${length} characters.`));
const line = (what: string, length: number) => v.pipe(upTo(what, length), v.transform(oneLine));
const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1000));
const path = v.pipe(
  v.string(),
  v.check((text) => safePath(text) !== null, 'A path is not inside the project.'),
);
const tooManyFiles = `Code can have at most ${LIMITS.files} files.`;

export const id = upTo('An id', 200);
export const token = v.pipe(v.string(), v.regex(/^[\w-]{22,64}$/, 'That is not a token.'));

export const name = v.pipe(
  line('A name', LIMITS.name),
  v.regex(/(?!\p{Default_Ignorable_Code_Point}|\u2800)[\p{L}\p{N}\p{S}]/u, 'Type a name.'),
);

export const report = v.pipe(
  v.object({
    step: id,
    met: count,
    total: count,
    hints: count,
    error: v.nullable(line('An error', LIMITS.error)),
    done: v.array(id),
  }),
  v.check(({ met, total }) => met <= total, 'More goals are met than there are.'),
);

export const code = v.pipe(
  v.object({
    step: id,
    files: v.nullable(v.pipe(v.array(v.tuple([path, v.string()])), v.maxLength(LIMITS.files, tooManyFiles))),
    deleted: v.pipe(v.array(path), v.maxLength(LIMITS.files, tooManyFiles)),
    open: v.nullable(path),
  }),
  v.check((given) => codeLength(given) <= LIMITS.code, `Code can have at most ${LIMITS.code} characters.`),
);

const title = line('A title', LIMITS.title);

export const content = v.variant('kind', [
  v.object({ kind: v.literal('invitation'), step: id }),
  v.object({
    kind: v.literal('snippet'),
    title,
    text: v.pipe(upTo('A snippet', LIMITS.code), v.regex(/\S/, 'The snippet is empty.')),
  }),
  v.object({
    kind: v.literal('app'),
    title,
    text: v.pipe(upTo('An app’s link', LIMITS.code), v.regex(/^v\d+=[\w-]+$/, 'That is not a share link.')),
  }),
]);
