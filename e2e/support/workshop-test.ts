/** Playwright's `test`, with a `workshop` for the test to start. */
import { test as base } from '@playwright/test';
import { Workshop } from './workshop.ts';

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async workshop({}, use) {
    const workshop = new Workshop();
    await use(workshop);
    await workshop.dispose();
  },
});
