import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** No WCAG 2.2 AA violation on the site's own page. What is inside a preview is the learner's. */
export async function expectAccessible(page, within = 'html') {
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .setLegacyMode()
    .options({ iframes: false })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(
    violations.map(({ id, nodes }) => [
      id,
      nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`),
    ]),
  ).toEqual([]);
}
