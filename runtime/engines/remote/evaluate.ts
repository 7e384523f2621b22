/** Runs console input inside an app. */
import { toJSONValue } from '../../meteor/ejson/json-form.ts';
import type { Json } from '../../meteor/host.ts';
import type { Evaluation } from '../engine.ts';
import { describeError } from './errors.ts';
import { formatValue } from './format.ts';

const evaluateGlobally = eval;

/** Values that are looked at to tell whether an answer is data. A larger answer is only printed. */
const DATA_LIMIT = 1_000_000;

/** Whether a value is a tree of plain objects, as opposed to a cursor, a view or an element. */
function isData(root: unknown): boolean {
  let left = DATA_LIMIT;
  const visit = (value: unknown, depth: number): boolean => {
    if (--left < 0 || depth > 100) return false;
    if (typeof value !== 'object' || value === null) return typeof value !== 'function' || depth > 0;
    if (ArrayBuffer.isView(value) || 'toJSONValue' in value) return true;
    if (value instanceof EventTarget) return false;
    return Object.values(value).every((item) => visit(item, depth + 1));
  };
  return visit(root, 0);
}

function jsonOf(value: unknown): { value?: Json } {
  try {
    if (value === undefined || !isData(value)) return {};
    return { value: JSON.parse(JSON.stringify(toJSONValue(value))) as Json };
  } catch {
    return {};
  }
}

/** `script` comes from `compileSnippet`. */
export async function evaluate(script: string): Promise<Evaluation> {
  try {
    const value: unknown = await evaluateGlobally(script);
    return { ok: true, text: formatValue(value), ...jsonOf(value) };
  } catch (error) {
    return { ok: false, text: describeError(error) };
  }
}
