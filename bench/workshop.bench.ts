/**
 * 300 learners on `bolide workshop`, each reporting once a second with their code, as someone who is
 * typing does. Each report carries the time at which it was made. Two teachers watch: a bare client
 * that notes every frame, and the dashboard in a browser.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import WebSocket from 'ws';
import { Workshop } from '../e2e/support/workshop.ts';
import type { RoomClient } from '../runtime/workshop/client.ts';
import { median, percentile, type BenchContext, type Figure } from './harness.ts';

const LEARNERS = 300;
const SECONDS = 20;
const TARGET_MS = 250;
/** How long the last reports are waited for, before they count as lost. */
const GRACE_MS = 5000;
const STEP = 'lending-library/templates';
const CODE = '<p>A line of a template.</p>\n'.repeat(70);

/** By the report's `error`, which is `<learner> <second> <time>`. */
type Delays = Map<string, number>;

async function listen(workshop: Workshop): Promise<Delays> {
  const delays: Delays = new Map();
  const note = (frame: unknown): void => {
    const stamp: string | undefined = JSON.parse(String(frame)).fields?.error;
    if (stamp) delays.set(stamp, Date.now() - Number(stamp.split(' ')[2]));
  };
  const teacher = workshop.connect({
    signIn: ['teacher.enter', workshop.key],
    openSocket: (url) => new WebSocket(url).on('message', note),
  });
  await new Promise<void>((ready) => teacher.subscribe('teacher.room', [], ready));
  return delays;
}

/** Gives a function that reads how long each report took to be in the page. */
async function watch(page: Page, workshop: Workshop): Promise<() => Promise<number[]>> {
  await page.goto(`${workshop.siteUrl}teach/#key=${workshop.key}`);
  await page.getByRole('row').nth(LEARNERS).waitFor();
  const delays = await page.getByRole('table').evaluateHandle((table) => {
    const seen: number[] = [];
    new MutationObserver((changes) => {
      for (const { type, target, addedNodes } of changes) {
        for (const node of type === 'characterData' ? [target] : addedNodes) {
          const time = /^\s*\d+ \d+ (\d{13})$/.exec(node.textContent ?? '')?.[1];
          if (time) seen.push(Date.now() - Number(time));
        }
      }
    }).observe(table, { subtree: true, childList: true, characterData: true });
    return seen;
  });
  return () => delays.jsonValue();
}

async function work(client: RoomClient, learner: number, start: number): Promise<void> {
  for (let second = 0; second < SECONDS; second++) {
    // A report is timed from when it was due, so that a stall here counts against the figure.
    const due = Math.round(start + 1000 * (second + learner / LEARNERS));
    await sleep(Math.max(0, due - Date.now()));
    const error = `${learner} ${second} ${due}`;
    const report = { step: STEP, met: second % 3, total: 3, hints: 0, error, done: [] };
    const files: [string, string][] = [['client/main.html', CODE + error]];
    // A refused report is never heard, and so is counted as lost.
    client.call('learner.report', report).catch(() => {});
    client.call('learner.code', { step: STEP, files, deleted: [], open: null }).catch(() => {});
  }
}

/** A report that never arrived counts as the slowest. */
function latency(measure: string, delays: number[]): Figure {
  const all = Array.from({ length: LEARNERS * SECONDS }, (_, index) => delays[index] ?? Infinity);
  const detail = `median ${median(all)} ms, over ${delays.length} of ${all.length} reports`;
  return { measure, value: percentile(all, 0.95), unit: 'ms', atMost: TARGET_MS, detail };
}

export async function run({ browser }: BenchContext): Promise<Figure[]> {
  const workshop = new Workshop();
  try {
    await workshop.start();
    const clients = [];
    for (let learner = 0; learner < LEARNERS; learner++) clients.push(await workshop.seat(`Demo ${learner}`));
    const heard = await listen(workshop);
    const shown = await watch(await browser.newPage(), workshop);

    const [start, sent] = [Date.now() + 500, LEARNERS * SECONDS];
    await Promise.all(clients.map((client, learner) => work(client, learner, start)));
    for (const end = Date.now() + GRACE_MS; Date.now() < end && (await shown()).length < sent;)
      await sleep(100);
    return [
      {
        measure: `Workshop of ${LEARNERS} learners: reports lost`,
        value: sent - heard.size,
        unit: 'reports',
        atMost: 0,
        detail: `${heard.size} of ${sent} reached the teacher`,
      },
      latency('The same: 95% of reports reach the teacher within', [...heard.values()]),
      latency('The same: 95% are in the dashboard’s page within', await shown()),
    ];
  } finally {
    await workshop.dispose();
  }
}
