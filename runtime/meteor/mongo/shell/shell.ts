/**
 * `meteor mongo`: a shell in the manner of MongoDB's own. Input is JavaScript, run against the live
 * database, so its writes reach clients. Variables last until the server restarts.
 */
import { fromBase64 } from '../../ejson/index.ts';
import { ObjectID } from '../../minimongo/object-id.ts';
import type { Database } from '../database/database.ts';
import { DriverCursor } from '../driver/driver-cursor.ts';
import { print } from './print.ts';
import { HELP, ShellCollection, shellDb } from './shell-db.ts';

const PAGE = 20;

/** Only sloppy code may use `with`, and only a direct `eval` sees it. */
const evaluate = (scope: object, code: string): unknown =>
  new Function('with (arguments[0]) return eval(arguments[1]);')(scope, code);

/** Inside `with`, `var` assigns to the scope's property of that name: so a declaration outlasts its input. */
function keepDeclarations(input: string, scope: Record<string, unknown>): string {
  return input.replace(/^(?:const|let|var) +([\w$]+)/gm, (_, name: string) => {
    scope[name] ??= undefined;
    return `var ${name}`;
  });
}

/** Every method here answers at once, so an `await` before `db` can go. */
const withoutAwait = (input: string): string => input.replace(/(^|[=(] *)await +(?=db\b)/gm, '$1');

export function createShell(database: Database): (input: string) => Promise<string> {
  let output: string[] = [];
  let unfinished: DriverCursor | null = null;
  const text = (value: unknown): string => (typeof value === 'string' ? value : print(value));
  const log = (...values: unknown[]): void => void output.push(values.map(text).join(' '));
  const db = shellDb(database);
  const scope = Object.assign(Object.create(null) as Record<string, unknown>, {
    db,
    print: log,
    printjson: log,
    NumberInt: Number,
    NumberLong: Number,
    // Not arrows, so that they work with and without `new`.
    ObjectId: function (hexString?: string) {
      return new ObjectID(hexString);
    },
    ISODate: function (date?: string) {
      return new Date(date ?? Date.now());
    },
    BinData: function (_subtype: number, base64: string) {
      return fromBase64(base64);
    },
  });

  function page(cursor: DriverCursor): string {
    const documents = [];
    while (documents.length < PAGE && cursor.hasNext()) documents.push(cursor.next());
    unfinished = cursor.hasNext() ? cursor : null;
    return print(documents) + (unfinished ? '\nType "it" for more' : '');
  }

  async function run(input: string): Promise<string> {
    const command = input.trim().replace(/;$/, '');
    if (/^help(\(\))?$/.test(command)) return HELP;
    if (/^show +(collections|tables)$/.test(command)) return database.names().join('\n');
    if (/^show +(dbs|databases)$/.test(command)) return 'meteor';
    if (/^show( |$)/.test(command)) return 'Try "show collections" or "show dbs".';
    if (/^use +\S+$/.test(command)) return 'This app has one database, meteor, and you are using it.';
    if (command === 'it') return unfinished ? page(unfinished) : 'no cursor';

    const value = await evaluate(scope, keepDeclarations(withoutAwait(input), scope));
    if (value === db) return 'meteor';
    if (value instanceof ShellCollection) return `meteor.${value.collectionName}`;
    if (value instanceof DriverCursor) return page(value);
    return value === undefined ? '' : text(value);
  }

  return async (input) => {
    output = [];
    const result = await run(input).catch(String);
    return [...output, ...(result ? [result] : [])].join('\n');
  };
}
