/** Reads what stands between braces: a path and its arguments. */
import type { Call, Expression, Keyword } from '../../meteor/spacebars/tree.ts';
import type { Scanner } from './scanner.ts';

const NAME = /@?[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const KEYWORD = /[^\s{}()<>#=!"'[\]]+(?=\s*=(?!=))/y;
const NUMBER = /-?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const CONSTANT = /(?:true|false|null)(?![\p{ID_Continue}$])/uy;
const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};

/** A path and its arguments, up to but not including `}}` or `)`. */
export function readCall(scanner: Scanner): Call {
  const call = readPath(scanner);
  for (;;) {
    const spaced = scanner.skipSpace();
    if (scanner.atEnd || scanner.sees(/[})]/y)) return call;
    if (!spaced) scanner.expected('a space or }}');
    const start = scanner.offset;
    const keyword = scanner.take(KEYWORD);
    if (keyword) scanner.take(/\s*=\s*/y);
    const value = readArgument(scanner);
    if (keyword) call.keywords.push([keyword, value]);
    else if (call.keywords.length === 0) call.args.push(value);
    else scanner.fail('Keyword arguments such as name=value must come after all other arguments.', start);
  }
}

export function readPath(scanner: Scanner): Call {
  const call: Call = { kind: 'call', path: [], args: [], keywords: [], at: scanner.position() };
  const dots = scanner.take(/\.\.(?:\/\.\.)*|\.(?:\/\.\.)*|this(?![\p{ID_Continue}$])/uy);
  if (dots) call.up = dots.split('..').length - 1;
  else if (scanner.sees(CONSTANT)) scanner.expected('the name of a helper or a field');
  else call.path.push(readSegment(scanner, 'the name of a helper or a field'));
  while (scanner.take(/[./]/y)) {
    call.path.push(readSegment(scanner, 'a field name (write an index in brackets, as in list.[0])'));
  }
  return call;
}

function readSegment(scanner: Scanner, what: string): string {
  const start = scanner.offset;
  if (scanner.take('[')) return scanner.takeUntil(/]/g, 'This [ is never closed with ].', start);
  return scanner.take(NAME) || scanner.expected(what);
}

function readArgument(scanner: Scanner): Expression {
  const number = scanner.take(NUMBER);
  if (number)
    return { kind: 'literal', value: number[0] === '-' ? -Number(number.slice(1)) : Number(number) };
  const constant = scanner.take(CONSTANT);
  if (constant) return { kind: 'literal', value: constant === 'null' ? null : constant === 'true' };
  if (scanner.sees(/["']/y)) return { kind: 'literal', value: readString(scanner) };
  if (scanner.sees(/[-+*/%<>=!&|?:]/y)) {
    scanner.fail('Spacebars has no operators. Work the value out in a helper, and use the helper here.');
  }
  if (!scanner.take(/\(\s*/y)) return readPath(scanner);
  const call = scanner.nested(() => readCall(scanner));
  if (!scanner.take(')')) scanner.expected('a closing )');
  return call;
}

function readString(scanner: Scanner): string {
  const start = scanner.offset;
  const quote = scanner.take(/./y);
  let value = '';
  while (!scanner.take(quote)) {
    if (scanner.atEnd || scanner.sees('\n'))
      scanner.fail(`This string is never closed with ${quote}.`, start);
    const escaped = scanner.take('\\');
    const code = escaped && scanner.take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}/y);
    const character = code ? String.fromCharCode(parseInt(code.slice(1), 16)) : scanner.take(/./sy);
    value += escaped && !code ? (ESCAPES[character] ?? character) : character;
  }
  return value;
}

/** The one value that a block's arguments stand for: an object of keywords, or the first called on the rest. */
export function combine(args: Expression[], keywords: Keyword[], fail: (why: string) => never): Expression {
  const [first, ...rest] = args;
  if (!first) return { kind: 'object', keywords };
  if (rest.length + keywords.length === 0) return first;
  if (first.kind !== 'call' || first.args.length + first.keywords.length > 0) {
    fail('The first argument is called on the others, so it must be the name of a helper.');
  }
  return { ...first, args: rest, keywords };
}

/** The path as an author would write it. */
export function spell({ up, path }: Call): string {
  if (!up) return [...(up === 0 ? ['this'] : []), ...path].join('.');
  return [...Array<string>(up).fill('..'), ...path].join('/');
}
