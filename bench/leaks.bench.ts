/** 200 edits and 50 step changes leave as many workers, frames and editor models as before, and much the same heap. */
import type { CDPSession, Page } from 'playwright-core';
import { changeStep, editClient, editServer, freshPage, openFile, openLesson } from './browser/lesson.ts';
import type { BenchContext, Figure } from './harness.ts';

/** Long enough for the step's checks to finish, and for spares to be made. */
const REST_MS = 5000;

/** Eight edits, a step forward and a step back. */
async function cycle(page: Page, number: number): Promise<void> {
  for (const [path, edit] of [
    ['client/main.js', editClient],
    ['server/main.js', editServer],
  ] as const) {
    await openFile(page, path);
    for (let round = 0; round < 4; round++) await edit(page, number * 4 + round);
  }
  await changeStep(page, /^Next/);
  await changeStep(page, /^Back/);
}

/** Every text model that can still be reached, disposed or not. */
async function countModels(cdp: CDPSession): Promise<number> {
  const objectGroup = 'models';
  const { result: prototype } = await cdp.send('Runtime.evaluate', {
    expression: 'Object.prototype',
    objectGroup,
  });
  const { objects } = await cdp.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.objectId!,
    objectGroup,
  });
  const { result } = await cdp.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: `function () { return this.filter((one) => 'pushEditOperations' in one && Object.hasOwn(one, 'id')).length; }`,
  });
  await cdp.send('Runtime.releaseObjectGroup', { objectGroup });
  if (!(result.value > 0)) throw new Error('No editor model was found, so none can be counted.');
  return result.value as number;
}

async function census(page: Page, cdp: CDPSession) {
  await page.waitForTimeout(REST_MS);
  const models = await countModels(cdp);
  await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize } = await cdp.send('Runtime.getHeapUsage');
  return {
    workers: page.workers().length,
    frames: page.frames().length,
    'editor models': models,
    heap: usedSize / 1e6,
  };
}

export async function run({ browser, siteUrl }: BenchContext): Promise<Figure[]> {
  const page = await freshPage(browser);
  const cdp = await page.context().newCDPSession(page);
  await openLesson(page, siteUrl, 'lending-library/session');
  let number = 0;
  while (number < 2) await cycle(page, number++);
  const warm = await census(page, cdp);
  while (number < 27) await cycle(page, number++);
  const last = await census(page, cdp);

  const after = 'after 200 edits and 50 step changes';
  return [
    ...(['workers', 'frames', 'editor models'] as const).map((name) => ({
      measure: `Growth in ${name} ${after}`,
      value: last[name] - warm[name],
      unit: 'more',
      atMost: 0,
      detail: `${last[name]} against ${warm[name]}`,
    })),
    {
      measure: `The page's heap ${after}`,
      value: last.heap / warm.heap,
      unit: 'x',
      atMost: 1.2,
      detail: `${last.heap.toFixed(1)} MB against ${warm.heap.toFixed(1)} MB`,
    },
  ];
}
