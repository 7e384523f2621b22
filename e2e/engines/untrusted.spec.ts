/** Shared code is untrusted. Each probe here is a shared app, opened in this test's own copy of the site. */
import { clientOf, runInConsole } from '../support/lesson-page.ts';
import { shareLink } from '../support/share-link.ts';
import { test as siteTest } from '../support/test.ts';
import { expect, NOTES, test } from './live.ts';

/** Runs each attempt on both sides, and prints what came of it. */
const probe = (attempts) => `(async () => {
  const outcomes = {};
  for (const [name, attempt] of Object.entries({ ${attempts} })) {
    try { outcomes[name] = String(await attempt()); } catch { outcomes[name] = 'refused'; }
  }
  console.log('outcomes ' + JSON.stringify({ side: Meteor.isServer ? 'server' : 'client', ...outcomes }));
})();`;

async function outcomesOf(page, attempts) {
  const outcomes = {};
  page.on('console', (message) => {
    const { side, ...rest } = JSON.parse(/^outcomes (.*)/.exec(message.text())?.[1] ?? '{}');
    if (side) outcomes[side] = rest;
  });
  await page.goto(shareLink({ files: { ...NOTES, 'lib/probe.js': probe(attempts) } }));
  await expect.poll(() => Object.keys(outcomes).sort()).toEqual(['client', 'server']);
  return outcomes;
}

siteTest(
  "neither side can read the site's storage, or touch or navigate its page",
  async ({ page, baseURL }) => {
    await page.goto('course/');
    await page.evaluate(() => {
      localStorage.secret = sessionStorage.secret = 'learner';
      document.cookie = 'secret=learner; path=/';
    });
    const { client, server } = await outcomesOf(
      page,
      `origin: () => self.origin,
    localStorage: () => localStorage.getItem('secret'),
    sessionStorage: () => sessionStorage.getItem('secret'),
    cookie: () => document.cookie,
    indexedDB: () => indexedDB.open('bolide'),
    caches: () => caches.keys(),
    files: () => navigator.storage.getDirectory(),
    serviceWorkers: () => navigator.serviceWorker.getRegistrations(),
    innerFrame: () => document.body.appendChild(document.createElement('iframe')).contentWindow.localStorage.secret,
    parentStorage: () => parent.localStorage.secret,
    site: async () => (await fetch('${baseURL.replace('127.0.0.1', 'localhost')}course/')).ok || Promise.reject(),
    page: () => (parent.document.title = 'changed'),
    address: () => top.location.href,
    navigate: () => (top.location = '${baseURL}course/'),
    popup: () => open('${baseURL}course/').location,
    back: () => history.back()`,
    );
    const refused = Object.fromEntries(Object.keys(client).map((name) => [name, 'refused']));
    expect(server).toEqual({ ...refused, origin: 'null' });
    // A client has storage of its own, which starts empty.
    const own = { localStorage: 'null', sessionStorage: 'null', cookie: '' };
    expect(client).toEqual({ ...refused, ...own, origin: 'null', back: 'undefined' });

    await runInConsole(page, `Notes.insertAsync({ text: 'still here' })`);
    await expect(clientOf(page).getByRole('listitem')).toHaveText(['still here']);
    await expect(page).toHaveURL(/\/play/);
    expect(page.context().pages()).toHaveLength(1);
  },
);

/** Every shape that the page, a frame or a worker takes from its own channel. */
const FORGERIES = `[
  'bolide:hello',
  'globalThis.forged = true',
  { id: 1 },
  { id: 99, script: 'console.log("forged")' },
  { type: 'call', id: 0, name: 'log', value: { level: 'log', text: 'forged' } },
  { type: 'call', id: 0, name: 'evaluate', value: 'globalThis.forged = true' },
  { type: 'call', id: 0, name: 'database', value: [{ op: 'drop', collection: 'notes' }] },
  { type: 'text', id: -1, value: '{"msg":"method","id":"forged","method":"version","params":[]}' },
]`;

test("neither side can pass a message off as another client's, or as control", async ({ live, page }) => {
  await live.open({}, { clients: ['A', 'B'] });
  await live.client(`await Notes.insertAsync({ text: 'kept' })`);
  // The launcher, two previews and their two spares.
  await expect(page.locator('iframe')).toHaveCount(5);

  await live.client(`for (const target of [parent, ...Array.from({ length: parent.length }, (_, i) => parent[i])])
    for (const message of ${FORGERIES}) target.postMessage(message, '*', [new MessageChannel().port1]);
    const socket = new WebSocket('ws://localhost:3000/websocket');
    await new Promise((opened) => (socket.onopen = opened));
    for (const message of ${FORGERIES}.slice(2, -1)) socket.send(JSON.stringify({ ...message, client: 'B' }));`);
  await live.server(`for (const message of ${FORGERIES}) postMessage(message)`);
  expect(
    (
      await live.answer(
        `Array.from({ length: parent.length }, (_, i) => parent[i]).find((w) => w !== self).document`,
      )
    ).text,
  ).toMatch(/SecurityError/);

  // Patched built-ins are never handed the channel's port.
  const spy = `globalThis.ports = [];
    const note = (value) => void (value instanceof MessagePort && ports.push(value));
    const { postMessage: post } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (...values) { if (values[0]?.type) note(this); return post.apply(this, values); };
    const { get } = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data');
    Object.defineProperty(MessageEvent.prototype, 'data', { get() { note(this.target); return get.call(this); } });
    console.debug('spying')`;
  for (const side of [live.client, live.server]) {
    await side(spy);
    expect(await side(`[ports.length, globalThis.event?.target instanceof MessagePort]`)).toEqual([0, false]);
  }

  // The spare frames and worker, which were sent the same, now take over.
  await live.edit({ 'lib/edit.js': '' });
  for (const id of ['A', 'B']) expect(await live.client(`'forged' in globalThis`, id)).toBe(false);
  expect(await live.server(`['forged' in globalThis, await Notes.find().countAsync()]`)).toEqual([false, 1]);
  expect([...(await live.log('clientLog')), ...(await live.log('serverLog'))]).toEqual(['spying', 'spying']);
  const senders = await page.evaluate(() =>
    seen.frames
      .filter(({ direction, text }) => direction === 'up' && text.includes('forged'))
      .map(({ connection }) => connection.client),
  );
  expect(new Set(senders)).toEqual(new Set(['A']));
});

siteTest('endless loops that flood the log leave the page usable', async ({ page }) => {
  const flood = `setInterval(() => { for (let i = 0; i < 2000; i++) console.log('line', i); }, 20);
    setTimeout(() => { for (;;) console.log('x'.repeat(10000)); }, 100);`;
  await page.goto(shareLink({ files: { ...NOTES, 'lib/flood.js': flood } }));
  const problems = page.getByRole('region', { name: 'Problems' });
  await expect(problems).toContainText(/Endless loop on the (client|server)\s*lib\/flood\.js:2/);
  await page.getByRole('tab', { name: 'Terminal' }).click();
  await expect(page.locator('.xterm-rows')).toContainText('line');
  await runInConsole(page, `Notes.insertAsync({ text: 'usable' })`);
  await expect(clientOf(page).getByRole('listitem')).toHaveText(['usable']);
  await expect(page.getByText('Too much output').last()).toBeAttached();
});
