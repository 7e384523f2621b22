/** Parses JSON, with a place for each fault whatever the browser's own message holds. */
import { parseScript, positionsIn, SourceError } from './parse.ts';

/** Throws a `SourceError`. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const reason = `This is not valid JSON: ${message.replace(/^JSON\.parse: | (?:in JSON )?at (?:position|line) .*/g, '')}`;
    const { line, column } = placeOfFault(text, message);
    throw new SourceError(reason, line, column);
  }
}

function placeOfFault(text: string, message: string): { line: number; column: number } {
  const [, line, column] = /line (\d+) column (\d+)/.exec(message) ?? [];
  if (line) return { line: Number(line), column: Number(column) };
  const offset = /position (\d+)/.exec(message)?.[1];
  if (offset) return positionsIn(text)(Number(offset));
  try {
    parseScript(`(${text})`);
  } catch (error) {
    if (error instanceof SourceError) return error;
  }
  return { line: 1, column: 1 };
}
