/** Runs the benchmarks one at a time, and prints a Markdown table. It fails when a target is missed. */
import { readdirSync } from 'node:fs';
import { startBolide } from '../e2e/support/bolide.ts';
import { launchChromium } from '../runtime/cli/browser.ts';
import { ensureChromium } from '../scripts/setup/browsers.ts';
import type { Benchmark } from './harness.ts';

const known = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${known.join(', ')}.`);

ensureChromium();
const site = await startBolide(['serve', '--port', '0']);
console.log('| Measure | Figure | Target | Met | From |\n|---|---|---|---|---|');
try {
  for (const name of chosen) {
    const benchmark = (await import(`./${name}.bench.ts`)) as Benchmark;
    const browser = await launchChromium();
    const figures = await benchmark.run({ browser, siteUrl: site.url }).finally(() => browser.close());
    for (const { measure, value, unit, atMost, detail } of figures) {
      const met = value <= atMost;
      if (!met) process.exitCode = 1;
      console.log(
        `| ${measure} | ${Number(value.toFixed(2))} ${unit} | ${atMost} ${unit} | ${met ? 'yes' : '**no**'} | ${detail} |`,
      );
    }
  }
} finally {
  await site.stop();
}
