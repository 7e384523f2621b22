/** A first visit to a lesson, until its previews show the server's data: the time, and the bytes asked for by then. */
import type { Page } from 'playwright-core';
import { withFloor } from './browser/floor.ts';
import { freshPage, openLesson } from './browser/lesson.ts';
import { median, ratio, type BenchContext, type Figure } from './harness.ts';

const ROUNDS = 5;

/** A request counts in full if it had started by then. */
async function bytesUntil(page: Page, time: number): Promise<number[]> {
  // It is asked for last and is by far the largest, so all before it have come.
  await page.locator('.monaco-editor').waitFor();
  return page.evaluate(
    (until) =>
      ['navigation', 'resource']
        .flatMap((type) => performance.getEntriesByType(type) as PerformanceResourceTiming[])
        .filter(({ startTime }) => startTime < until)
        .map(({ encodedBodySize }) => encodedBodySize),
    time,
  );
}

/** A step that needs `chart.js`, the largest library of the course. */
async function bytesWithCharts({ browser, siteUrl }: BenchContext): Promise<Figure> {
  const page = await freshPage(browser);
  const sizes = await bytesUntil(page, await openLesson(page, siteUrl, 'sales-portal/autorun', 'US Central'));
  await page.context().close();
  const [value, detail] = [sizes.reduce((a, b) => a + b) / 1000, `${sizes.length} requests`];
  return { measure: 'The same, on a step with chart.js', value, unit: 'kB', atMost: 250, detail };
}

export function run({ browser, siteUrl }: BenchContext): Promise<Figure[]> {
  return withFloor(async (floorUrl) => {
    const rounds: Record<'floor' | 'time' | 'requests' | 'bytes', number>[] = [];
    // The first round is left out: in it, the server compresses its files.
    for (let round = 0; round <= ROUNDS; round++) {
      const bare = await freshPage(browser);
      await bare.goto(floorUrl);
      const floor = await bare.evaluate<number>('loaded');
      await bare.context().close();

      const page = await freshPage(browser);
      const time = await openLesson(page, siteUrl, 'lending-library/welcome');
      const sizes = await bytesUntil(page, time);
      await page.context().close();
      if (round > 0)
        rounds.push({ floor, time, requests: sizes.length, bytes: sizes.reduce((a, b) => a + b) });
    }
    const middle = (key: keyof (typeof rounds)[number]) => median(rounds.map((round) => round[key]));
    return [
      ratio(
        "Cold load of a lesson, until two previews show the server's data",
        middle('time'),
        middle('floor'),
        3,
      ),
      {
        measure: 'Bytes fetched until then, compressed',
        value: middle('bytes') / 1000,
        unit: 'kB',
        atMost: 250,
        detail: `${middle('requests')} requests`,
      },
      await bytesWithCharts({ browser, siteUrl }),
    ];
  });
}
