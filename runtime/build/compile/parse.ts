/** Parses app code as Meteor reads it: not in strict mode, and with imports allowed in any block. */
import { parse, type Program } from 'acorn';

/** A fault in a source text. Lines and columns start at 1. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly line = 1,
    readonly column = 1,
  ) {
    super(message);
  }
}

export interface Position {
  line: number;
  column: number;
}

/** Gives a function from offsets in `source` to positions. */
export function positionsIn(source: string): (offset: number) => Position {
  const starts = [0, ...Array.from(source.matchAll(/\n/g), (match) => match.index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

/** With `modules` off, the text is a classic script. Throws a `SourceError`. */
export function parseScript(source: string, modules = true): Program {
  try {
    return parse(source, {
      ecmaVersion: 'latest',
      sourceType: 'script',
      preserveParens: true,
      allowImportExportEverywhere: modules,
      allowAwaitOutsideFunction: modules,
      allowReturnOutsideFunction: modules,
    });
  } catch (error) {
    const { message, pos } = error as SyntaxError & { pos?: number };
    if (pos === undefined) throw error;
    const { line, column } = positionsIn(source)(pos);
    throw new SourceError(explain(message.replace(/ \(\d+:\d+\)$/, ''), source, pos), line, column);
  }
}

function explain(message: string, source: string, at: number): string {
  if (message !== 'Unexpected token') return message;
  if (/\bawait\s+$/.test(source.slice(Math.max(0, at - 40), at))) {
    return '`await` works only inside an async function. Put `async` before the function that holds it.';
  }
  const token = /^(?:[\w$]+|\S)/.exec(source.slice(at, at + 40))?.[0];
  return token ? `Unexpected token \`${token}\`` : 'Unexpected end of file: a bracket or brace is still open';
}
