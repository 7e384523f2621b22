/**
 * What a benchmark is. A file `<name>.bench.ts` exports `run`, which measures the product beside its
 * floor in the same run. `npm run bench [-- name…]` prints each figure with its target.
 */
import type { Browser } from 'playwright-core';

export interface Figure {
  measure: string;
  value: number;
  /** `x` for a ratio. */
  unit: string;
  /** The target is met when `value` is no more than this. */
  atMost: number;
  /** The raw numbers behind it: `41 ms against 20 ms`. */
  detail: string;
}

export interface BenchContext {
  browser: Browser;
  /** The production build, on `bolide serve`. */
  siteUrl: string;
}

export interface Benchmark {
  run(context: BenchContext): Promise<Figure[]>;
}

export function percentile(values: readonly number[], fraction: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * fraction))] ?? NaN
  );
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export function ratio(measure: string, ms: number, floorMs: number, atMost: number): Figure {
  return {
    measure,
    value: ms / floorMs,
    unit: 'x',
    atMost,
    detail: `${ms.toFixed(1)} ms against ${floorMs.toFixed(1)} ms`,
  };
}
