/** Parses JSON, with a place for each fault whatever the browser's own message holds. */
import { type Position, positionsIn, SourceError } from './parse.ts';

/** A browser's message without its place, and without its quote of the text, which may hold a secret. */
const reasonOf = ({ message }: Error) =>
  message.replace(/^JSON\.parse: | (?:in JSON )?at (?:position|line) .*|, (?:\.\.\.)?"[^]*$/g, '');

/** Throws a `SourceError`. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { line, column } = placeOfFault(text, error as Error);
    throw new SourceError(`This is not valid JSON: ${reasonOf(error as Error)}`, line, column);
  }
}

function failsAlike(text: string, reason: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return reasonOf(error as Error) === reason;
  }
}

function placeOfFault(text: string, error: Error): Position {
  const [, line, column] = /at line (\d+) column (\d+)/.exec(error.message) ?? [];
  if (line) return { line: Number(line), column: Number(column) };
  const offset = /at position (\d+)/.exec(error.message)?.[1];
  if (offset) return positionsIn(text)(Number(offset));
  const reason = reasonOf(error);
  if (reason.startsWith('Unexpected end')) return positionsIn(text)(text.trimEnd().length);
  // The fault is the last character of the shortest start that fails in the same way.
  let [good, bad] = [0, text.length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (failsAlike(text.slice(0, middle), reason)) bad = middle;
    else good = middle;
  }
  return positionsIn(text)(good);
}
