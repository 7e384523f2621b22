/** The inspector under a flood of real frames, from a publication to a client that draws them. */
import type { Page } from 'playwright-core';
import { shareLink } from '../e2e/support/share-link.ts';
import { STORE_LIMITS } from '../site/inspector/model/store.ts';
import type { BenchContext, Figure } from './harness.ts';

const RATE = 2000;
const FRAMES = 100_000;

const files = {
  '.meteor/packages': 'meteor-base\nmongo\nblaze-html-templates\n',
  'server/main.js': `
    Meteor.publish('flood', function (frames, rate, size) {
      const started = Date.now();
      let sent = 0;
      const timer = setInterval(() => {
        const due = Math.min(frames, ((Date.now() - started) * rate) / 1000, sent + rate / 10);
        for (; sent < due; sent++) {
          const fields = { price: sent, note: String(sent).padEnd(size, '.') };
          if (sent < 20) this.added('quotes', 'q' + sent, { name: 'Share ' + sent, ...fields });
          else this.changed('quotes', 'q' + (sent % 20), fields);
        }
        if (sent < frames) return;
        clearInterval(timer);
        this.ready();
      }, 10);
    });`,
  'client/main.html': '<body><output>{{price}}</output></body>',
  'client/main.js': `
    const Quotes = new Mongo.Collection('quotes');
    Template.body.helpers({ price: () => Quotes.findOne('q0')?.price ?? 'none' });
    window.flood = (...settings) =>
      new Promise((resolve) => {
        const handle = Meteor.subscribe('flood', ...settings, () => resolve(handle.stop()));
      });`,
};

/** Resolves, with the milliseconds that it took, once the client has had every frame. */
async function flood(page: Page, frames: number, rate: number, size: number): Promise<number> {
  const client = await (await page.$('iframe[title="Client A"]'))!.contentFrame();
  const started = performance.now();
  await client!.evaluate(`flood(${frames}, ${rate}, ${size})`);
  return performance.now() - started;
}

/** By a plain selector: a search by role is itself a long task on the page. */
const openPanel = (page: Page, id: string) => page.click(`[role=tab][id$="-tab-${id}"]`);

async function longTasks(page: Page, measure: string, work: () => Promise<string>): Promise<Figure> {
  const watch = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({
      type: 'longtask',
    });
    return durations;
  });
  const done = await work();
  const durations = await watch.jsonValue();
  const longest = durations.length ? `; the longest took ${Math.max(...durations)} ms` : '';
  return { measure, value: durations.length, unit: 'tasks', atMost: 0, detail: done + longest };
}

async function heapMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 1e6;
}

export async function run({ browser, siteUrl }: BenchContext): Promise<Figure[]> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(siteUrl + shareLink({ files }));
  await page.waitForSelector('.monaco-editor .view-line');
  await flood(page, RATE, RATE, 20);
  const panels = ['timeline', 'data', 'subscriptions', 'log'];
  for (const id of panels) await openPanel(page, id);
  await page.waitForLoadState('networkidle');
  await page.click('[aria-label="Clear the log"]');
  const empty = await heapMegabytes(page);

  const planned = (FRAMES / RATE) * 1000;
  let took = 0;
  const smooth = await longTasks(
    page,
    'Inspector: tasks over 50 ms, at 2,000 frames a second up to 100,000',
    async () => {
      const flooding = flood(page, FRAMES, RATE, 20);
      for (const id of panels) {
        await page.waitForTimeout(planned / (panels.length + 1));
        await openPanel(page, id);
      }
      took = await flooding;
      return 'the log, timeline, data and subscriptions on show in turn';
    },
  );
  const searching = await longTasks(page, 'Inspector: tasks over 50 ms, searching the full log', async () => {
    await page.locator('[aria-label="Search frames"]').pressSequentially('99999.', { delay: 100 });
    await page.locator('.tally', { hasText: '1 of 100,000 frames' }).waitFor();
    await page.click('[aria-label="Clear the filter"]');
    return 'six keystrokes, to find one frame';
  });

  const full = (await heapMegabytes(page)) - empty;
  await flood(page, FRAMES / 2, 5 * RATE, 20);
  await page.getByText(/dropped its oldest 50,0\d\d frames/).waitFor();
  const overfull = (await heapMegabytes(page)) - empty;
  const cap = STORE_LIMITS.characters / 1e6;
  await flood(page, 1000, 200, 100_000);
  const large = (await heapMegabytes(page)) - empty;

  const ratio = (measure: string, value: number, floor: number, unit: string, atMost: number): Figure => {
    const detail = `${value.toFixed(1)} ${unit} against ${floor.toFixed(1)} ${unit}`;
    return { measure: `Inspector: ${measure}`, value: value / floor, unit: 'x', atMost, detail };
  };
  return [
    smooth,
    ratio(
      'time to take those frames in, against the time to send them',
      took / 1000,
      planned / 1000,
      's',
      1.05,
    ),
    searching,
    ratio('heap after 150,000 frames, against 100,000', overfull, full, 'MB', 1.2),
    ratio('heap after 100 MB of large frames, against the cap', large, cap, 'MB', 1.3),
  ];
}
