/** A live, sorted table against plain DOM calls. `app/` does the timing, and `bolide run` serves it. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { startBolide } from '../e2e/support/bolide.ts';
import { packagePath } from '../runtime/cli/paths.ts';
import { ratio, type BenchContext, type Figure } from './harness.ts';

const TARGETS = { insert: 2.5, update: 1.3, clear: 5 };
const GROWTH_TARGET = 15;
const REPORT = '@bench ';

interface Step {
  step: keyof typeof TARGETS;
  ms: number;
  plainMs: number;
  sameText: boolean;
}

function copyApp(rows: number): string {
  const dir = mkdtempSync(join(tmpdir(), 'bolide-rendering-'));
  cpSync(packagePath('bench/app'), dir, { recursive: true });
  const main = join(dir, 'client/main.js');
  const [source, size] = [readFileSync(main, 'utf8'), /(?<=const ROWS = )\d+/];
  if (!size.test(source)) throw new Error('The benchmark app no longer sets ROWS.');
  writeFileSync(main, source.replace(size, String(rows)));
  return dir;
}

async function measure(browser: Browser, rows: number): Promise<Step[]> {
  const dir = copyApp(rows);
  const app = await startBolide(['run', dir, '--port', '0']);
  const page = await browser.newPage();
  try {
    const [message] = await Promise.all([
      page.waitForEvent('console', { predicate: (line) => line.text().startsWith(REPORT), timeout: 400_000 }),
      page.goto(app.url, { waitUntil: 'commit' }),
    ]);
    const steps = JSON.parse(message.text().slice(REPORT.length)) as Step[];
    const wrong = steps.find(({ sameText }) => !sameText);
    if (wrong) throw new Error(`After "${wrong.step}", the two tables of ${rows} rows differ.`);
    return steps;
  } finally {
    await page.close();
    await app.stop();
    rmSync(dir, { recursive: true, force: true });
  }
}

export async function run({ browser }: BenchContext): Promise<Figure[]> {
  const small = await measure(browser, 2_000);
  const large = await measure(browser, 20_000);
  return [
    ...small.map(({ step, ms, plainMs }) =>
      ratio(`Table of 2,000 rows, ${step}, against plain DOM`, ms, plainMs, TARGETS[step]),
    ),
    ...large.map(({ step, ms, plainMs }, index) => {
      const figure = ratio(
        `Table of 20,000 rows, ${step}, against 2,000`,
        ms,
        small[index]!.ms,
        GROWTH_TARGET,
      );
      const plainGrowth = (plainMs / small[index]!.plainMs).toFixed(1);
      return { ...figure, detail: `${figure.detail}; plain DOM grows ${plainGrowth} times` };
    }),
  ];
}
