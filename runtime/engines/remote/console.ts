/** Forwards all that an app prints, as text. Each line also reaches the real console, at most once. */
import type { LogLine } from '../engine.ts';
import { formatArguments, formatValue } from './format.ts';
import { LogLimit } from './log-limit.ts';

const LEVELS = {
  log: 'log',
  info: 'info',
  warn: 'warn',
  error: 'error',
  debug: 'debug',
  trace: 'log',
} as const;

/** Replaces the methods of the global `console`. With `echo` off, the real console gets nothing. */
export function forwardConsole(send: (line: LogLine) => void, echo: boolean): void {
  const limit = new LogLimit(send);
  const real = { ...console };
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let depth = 0;

  function print(level: LogLine['level'], text: () => string, original: () => void): void {
    if (!limit.admits()) return;
    const line = depth > 0 ? text().replace(/^/gm, '  '.repeat(Math.min(depth, 10))) : text();
    limit.spend(line);
    send({ level, text: line });
    if (echo) original();
  }

  for (const [method, level] of Object.entries(LEVELS) as [keyof typeof LEVELS, LogLine['level']][]) {
    console[method] = (...values: unknown[]) =>
      print(
        level,
        () => formatArguments(values),
        () => real[method](...values),
      );
  }
  for (const method of ['dir', 'table'] as const) {
    console[method] = (value: unknown) =>
      print(
        'log',
        () => formatValue(value),
        () => real[method](value),
      );
  }
  console.assert = (holds?: unknown, ...values: unknown[]) => {
    if (!holds) console.error(`Assertion failed${values.length > 0 ? `: ${formatArguments(values)}` : ''}`);
  };
  console.count = (label = 'default') => {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    console.log(`${label}: ${counts.get(label)}`);
  };
  console.countReset = (label = 'default') => void counts.delete(label);
  console.time = (label = 'default') => void timers.set(label, performance.now());
  console.timeLog = (label = 'default', ...values: unknown[]) => {
    const start = timers.get(label);
    if (start === undefined) console.warn(`Timer '${label}' does not exist`);
    else console.log(`${label}: ${(performance.now() - start).toFixed(1)} ms`, ...values);
  };
  console.timeEnd = (label = 'default') => {
    console.timeLog(label);
    timers.delete(label);
  };
  console.group = console.groupCollapsed = (...values: unknown[]) => {
    if (values.length > 0) console.log(...values);
    depth++;
  };
  console.groupEnd = () => void (depth = Math.max(0, depth - 1));
}
