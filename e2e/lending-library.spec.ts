import { playLendingLibrary } from './support/lending-library.ts';
import { expect, test } from './support/test.ts';

test('a newcomer edits the Lending Library, and watches its DDP traffic', async ({ page, blocked }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await playLendingLibrary(page);
  expect({ errors, blocked }).toEqual({ errors: [], blocked: [] });
});
