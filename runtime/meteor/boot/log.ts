/** `Log`, of the `logging` package: a line on the console, with its level. */
import { EJSON } from '../ejson/index.ts';

type Entry = string | Error | ({ message?: unknown } & Record<string, unknown>);

function textOf(entry: Entry): unknown {
  if (typeof entry !== 'object' || entry === null || entry instanceof Error) return entry;
  const { message, ...details } = entry;
  return [message, Object.keys(details).length > 0 && EJSON.stringify(details)].filter(Boolean).join(' ');
}

const at = (level: 'debug' | 'info' | 'warn' | 'error') => (entry: Entry) => console[level](textOf(entry));

export const Log = Object.assign(at('info'), {
  debug: at('debug'),
  info: at('info'),
  warn: at('warn'),
  error: at('error'),
});
