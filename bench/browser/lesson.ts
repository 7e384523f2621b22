/** A lesson in the built site, with a probe that tells when its previews first show a text. */
import type { Browser, Page } from 'playwright-core';

/** Each frame reports its text as it changes. The page notes when a frame comes into sight, which gives it a title. */
const PROBE = `{
  const now = () => performance.timeOrigin + performance.now();
  const watch = (options, changed) => new MutationObserver(changed).observe(document, { subtree: true, ...options });
  if (self !== top) {
    watch({ childList: true, characterData: true }, () => top.postMessage({ probed: document.body?.textContent ?? '', at: now() }, '*'));
  } else {
    const frames = () => [...document.querySelectorAll('iframe')];
    const previews = () => frames().filter(({ title }) => title.startsWith('Client '));
    const texts = new WeakMap();
    const titled = new WeakMap();
    addEventListener('message', ({ source, data }) => {
      const frame = data?.probed && frames().find(({ contentWindow }) => contentWindow === source);
      if (frame) texts.set(frame, [...(texts.get(frame) ?? []).slice(-20), data]);
    });
    watch({ attributeFilter: ['title'] }, (changes) => changes.forEach(({ target }) => titled.set(target, now())));
    // The step's checks run an app of their own, whose marks come later.
    new PerformanceObserver((marks) => (window.updatedAt ??= marks.getEntriesByName('bolide:update')[0]?.startTime)).observe({ type: 'mark' });
    addEventListener('click', (event) => (window.clickedAt = event.timeStamp), true);
    window.shownAt = (text, since) => {
      const times = previews().map((frame) => {
        const at = texts.get(frame)?.find(({ probed }) => probed.includes(text))?.at;
        return Math.max(at, titled.get(frame)) - performance.timeOrigin;
      });
      return times.length > 0 && times.every((time) => time > since) && Math.max(...times);
    };
  }
}`;

/** A category that the server puts into an empty database. */
export const SEEDED = 'Books';

/** A page with nothing cached or stored. */
export async function freshPage(browser: Browser): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  context.setDefaultTimeout(60_000);
  await context.addInitScript(PROBE);
  const page = await context.newPage();
  // The browser is still busy with the new window.
  await page.waitForTimeout(1500);
  return page;
}

/** The page's time at which the last preview showed `text`. `since` is an expression for the earliest time that counts. */
export async function shownAt(page: Page, text: string, since = '0'): Promise<number> {
  const time = await page.waitForFunction(`shownAt(${JSON.stringify(text)}, ${since})`, null, {
    polling: 100,
  });
  return (await time.jsonValue()) as number;
}

/** Opens `<track>/<step>`. Gives the time until each of its clients shows `data`, which comes from the server. */
export async function openLesson(page: Page, siteUrl: string, step: string, data = SEEDED): Promise<number> {
  await page.goto(`${siteUrl}learn/${step}/`, { waitUntil: 'commit' });
  await page.waitForFunction('window.shownAt', null, { polling: 100 });
  return shownAt(page, data);
}

/** Puts the cursor at the end of a file, in Monaco. */
export async function openFile(page: Page, path: string): Promise<void> {
  const file = page.getByRole('treeitem', { name: path });
  if (!(await file.isVisible())) await page.getByRole('button', { name: 'Files', exact: true }).click();
  await file.click();
  await page.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('Control+End');
}

/** Adds a line to the open file. Gives the time from the end of the pause in typing until the previews show `text`. */
async function edit(page: Page, line: string, text: string): Promise<number> {
  await page.evaluate('updatedAt = null');
  await page.keyboard.insertText(`\n${line}`);
  return (await shownAt(page, text)) - (await page.evaluate<number>('updatedAt'));
}

export const editClient = (page: Page, round: number): Promise<number> =>
  edit(page, `document.body.append('c${round};');`, `c${round};`);

export const editServer = (page: Page, round: number): Promise<number> =>
  edit(page, `await lists.upsertAsync('tools', { Category: 's${round};' });`, `s${round};`);

/** Gives the time from the click until the new step's previews show the server's data. */
export async function changeStep(page: Page, link: RegExp): Promise<number> {
  await page.getByRole('link', { name: link }).click();
  return (await shownAt(page, SEEDED, 'clickedAt')) - (await page.evaluate<number>('clickedAt'));
}
