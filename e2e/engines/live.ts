/** Playwright's `test`, with a `LiveApp` on a bare page to drive. */
import { expect, test as base } from '../support/test.ts';
import { startHarness } from './harness-server.ts';

export { expect };

/** A list of notes that any client may write to, with a field to add one. */
export const NOTES = {
  '.meteor/packages': 'meteor-base\nmongo\nblaze-html-templates\nsession\nautopublish\ninsecure\n',
  'lib/notes.js': `globalThis.Notes = new Mongo.Collection('notes');`,
  'client/main.html': `<body>{{> notes}}</body>
<template name="notes"><h1>Notes</h1><ul>{{#each notes}}<li>{{text}}</li>{{/each}}</ul><input aria-label="Note"></template>`,
  'client/main.js': `Template.notes.helpers({ notes: () => Notes.find() });`,
  'server/main.js': `Meteor.methods({ version: () => 1 });`,
};

/** `page` may be a frame. */
export function driver(page) {
  let files = {};
  const valueOf = (answer) => {
    if (!answer.ok) throw new Error(answer.text);
    return answer.value;
  };
  const live = {
    /** Makes the app, and waits for it and its previews to start. */
    async open(changes = {}, { peers, ...options } = {}) {
      await page.waitForFunction(() => window.harness);
      await page.evaluate((options) => harness.open(options), options);
      await live.load(changes, { peers });
    },
    async load(changes, { peers = [], ...rest } = {}) {
      files = { ...NOTES, ...changes };
      await page.evaluate(
        ([files, peers, rest]) =>
          app.load({
            files: harness.toFiles(files),
            peers: peers.map((peer) => ({ ...peer, files: harness.toFiles(peer.files) })),
            ...rest,
          }),
        [files, peers, rest],
      );
      await live.settled();
    },
    /** A `null` deletes a file. */
    async edit(changes) {
      files = Object.fromEntries(
        Object.entries({ ...files, ...changes }).filter(([, content]) => content !== null),
      );
      await page.evaluate((files) => app.update(harness.toFiles(files)), files);
      await live.settled();
    },
    settled: () => page.evaluate(() => Promise.all(app.previews().map((preview) => preview.cache()))),
    frame: (id = 'A') => page.frameLocator(`iframe[title="Client ${id}"]`),
    answer: (code, id = 'A') => page.evaluate(([code, id]) => previews[id].evaluate(code), [code, id]),
    client: async (code, id = 'A') => valueOf(await live.answer(code, id)),
    server: async (code) => valueOf(await page.evaluate((code) => app.server.evaluate(code), code)),
    status: () => page.evaluate(() => app.status),
    problems: () =>
      page.evaluate(() =>
        app.problems.map(({ kind, side, place, message }) => ({
          kind,
          side,
          message,
          at: place && `${place.path}:${place.line}`,
        })),
      ),
    log: (name) => page.evaluate((name) => seen[name].map(({ text }) => text), name),
  };
  return live;
}

export const test = base.extend({
  harness: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const harness = await startHarness();
      await use(harness);
      harness.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ harness }, use) => use(harness.url),
  live: async ({ page }, use) => {
    await page.goto('/');
    await use(driver(page));
  },
});
