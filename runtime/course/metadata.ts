/** The metadata of a course, a track and a step. An unknown key is an error, so that a typo is never ignored. */
import * as v from 'valibot';
import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import type { Report } from './folder.ts';
import { panels } from './types.ts';

const text = v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('must not be empty'));
const paths = v.optional(v.array(text, 'must be a list of paths'), []);

function wholeNumber(min: number, max: number) {
  const message = `must be a whole number from ${min} to ${max}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
}

function settings<Entries extends v.ObjectEntries>(entries: Entries) {
  const known = Object.keys(entries).join(', ');
  return v.strictObject(entries, (issue) => {
    if (issue.expected === 'never') return `is not a setting here. There are: ${known}`;
    return issue.expected === 'Object' ? `must hold settings: ${known}` : 'is missing';
  });
}

export const courseSchema = settings({ title: text });

export const trackSchema = settings({ title: text, summary: text, order: v.optional(wholeNumber(0, 9999)) });

export const stepSchema = settings({
  title: text,
  section: v.optional(text),
  from: v.optional(text),
  open: v.optional(text),
  clients: v.optional(wholeNumber(1, 4)),
  phone: v.optional(v.boolean('must be true or false')),
  panel: v.optional(v.picklist(panels, `must be one of: ${panels.join(', ')}`)),
  delete: v.optional(settings({ start: paths, solution: paths }), {}),
  peers: v.optional(v.array(settings({ name: text, port: wholeNumber(3001, 65535) }), 'must be a list')),
});

export type StepMetadata = v.InferOutput<typeof stepSchema>;

export interface Metadata<Value> {
  value: Value;
  /** The line of the file that sets this key, or the nearest that there is. */
  lineOf(...keys: unknown[]): number;
}

/** Reads YAML. Gives `null`, having reported why, unless it fits the schema. */
export function readMetadata<Schema extends v.GenericSchema>(
  schema: Schema,
  yaml: string,
  file: string,
  report: Report,
): Metadata<v.InferOutput<Schema>> | null {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false });
  const lineAt = (offset: number) => lineCounter.linePos(offset).line;

  function lineOf(...keys: unknown[]): number {
    if (keys.length === 0) return 1;
    const parent = document.getIn(keys.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1))?.key
      : document.getIn(keys, true);
    return isNode(node) && node.range ? lineAt(node.range[0]) : lineOf(...keys.slice(0, -1));
  }

  const [error] = document.errors;
  if (error) {
    report(file, lineAt(error.pos[0]), `${error.message}. Text with a colon in it needs quotes.`);
    return null;
  }
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (error) {
    report(file, 1, (error as Error).message);
    return null;
  }
  const result = v.safeParse(schema, data);
  if (result.success) return { value: result.output, lineOf };
  for (const issue of result.issues) {
    const keys = issue.path?.map(({ key }) => key) ?? [];
    report(
      file,
      lineOf(...keys),
      `${keys.length ? `"${keys.join('.')}"` : 'The metadata'} ${issue.message}.`,
    );
  }
  return null;
}

/** Splits a lesson at its closing `---`. Each part keeps its line numbers: blank lines stand for the other. */
export function splitLesson(source: string): { yaml: string; markdown: string } {
  const match = /^---[ \t]*(\n[^]*?)?\n---[ \t]*$/m.exec(source);
  if (!match || source.slice(0, match.index).trim()) return { yaml: '', markdown: source };
  const end = match.index + match[0].length;
  const blank = (part: string) => part.replace(/[^\n]/g, '');
  return {
    yaml: blank(source.slice(0, match.index)) + (match[1] ?? ''),
    markdown: blank(source.slice(0, end)) + source.slice(end),
  };
}
