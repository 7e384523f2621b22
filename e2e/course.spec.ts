import {
  button,
  chooseFromMenu,
  clientOf,
  codeOf,
  expectAccessibleInBothThemes,
  openStep,
  PLAIN_EDITOR,
  replaceCode,
  runInConsole,
} from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

const HTML = 'client/main.html';
const title = (page) => page.getByRole('heading', { level: 1 });

test.use({ ...PLAIN_EDITOR, reducedMotion: 'reduce' });

test('the home page runs a demo, starts the course, and later resumes it', async ({ page }) => {
  await page.goto('');
  const stars = clientOf(page, 'B').getByRole('button', { name: 'Remove the star' });
  await expect(stars).toHaveCount(5);
  await clientOf(page)
    .getByRole('button', { name: 'add a star' })
    .click({ position: { x: 20, y: 20 } });
  await expect(stars).toHaveCount(6);
  await expect(page.getByRole('list', { name: 'DDP messages' })).toContainText('addStar(');
  await expectAccessibleInBothThemes(page);

  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(title(page)).toHaveText('Welcome');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(title(page)).toContainText('nested MVC');
  await page.getByRole('link', { name: 'Bolide home' }).click();
  await page.getByRole('link', { name: /Resume: .* nested MVC/ }).click();
  await expect(page).toHaveURL(/\/nested-mvc\/$/);
});

test('the course map searches the text, and an unknown step leads back to it', async ({ page }) => {
  await page.goto('learn/lending-library/no-such-step/');
  await expect(title(page)).toHaveText('Page not found');
  await expectAccessibleInBothThemes(page);
  await page.getByRole('link', { name: 'Open the course map' }).click();
  await expect(page.getByRole('region', { name: 'Lending Library' })).toBeVisible();
  await expectAccessibleInBothThemes(page);

  await page.getByRole('searchbox').fill('tracker.flush');
  await expect(page.getByRole('link', { name: /Flush, then focus/ })).toContainText('Tracker.flush');
  await page.getByRole('searchbox').fill('then focus');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Flush, then focus');
});

test('hints come one at a time, and neither the solution nor a reset loses an attempt', async ({ page }) => {
  await openStep(page, 'templates');
  await replaceCode(page, HTML, '<main>', '<main>My attempt');
  const hints = page.getByRole('list', { name: 'Hints' }).getByRole('listitem');
  await button(page, 'Hint').click();
  await expect(hints).toHaveCount(1);
  await button(page, 'Next hint').click();
  await expect(hints).toHaveCount(2);
  await expectAccessibleInBothThemes(page);

  await button(page, 'Show solution').click();
  await expect(page.getByRole('dialog', { name: 'Solution' })).toContainText('My attempt');
  await expectAccessibleInBothThemes(page);
  await button(page, 'Use the solution').click();
  await expect(clientOf(page).getByText('My things')).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Steps' })).toContainText('Done');

  await chooseFromMenu(page, 'Earlier attempts', 'Before you took the solution');
  await expect(clientOf(page).getByText('My attempt')).toBeVisible();
  await button(page, 'Reset this step').click();
  await expect(codeOf(page, HTML)).not.toHaveValue(/My attempt/);
  await button(page, 'Undo').click();
  await expect(codeOf(page, HTML)).toHaveValue(/My attempt/);
});

test('a phone shows one pane at a time, and can finish a step', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openStep(page, 'live-code');
  await expect(codeOf(page, HTML)).toBeHidden();
  await button(page, HTML).first().click();
  await expect(title(page)).toBeHidden();
  await replaceCode(page, HTML, 'Hello', 'Lending Library');
  await button(page, 'App').click();
  await expect(clientOf(page).getByRole('heading', { name: 'Lending Library' })).toBeVisible();
  await button(page, 'Lesson').click();
  await expect(page.getByRole('navigation', { name: 'Steps' })).toContainText('Done');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessibleInBothThemes(page);
});

test('a step opens in the playground, and from a link, with the learner’s edits', async ({
  page,
  context,
}) => {
  await openStep(page, 'second-client');
  await runInConsole(page, "lists.insertAsync({ Category: 'Kites' })");
  await expect(clientOf(page, 'B').getByText('Kites')).toBeVisible();
  await page.getByRole('group', { name: 'Recent files' }).getByRole('button', { name: HTML }).click();
  await replaceCode(page, HTML, '<h1>', '<h1>My ');
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  await chooseFromMenu(page, 'More', 'Open in the playground');
  await expect(page).toHaveURL(/\/play#project=/);
  await expect(clientOf(page, 'B').getByText('Kites')).toBeVisible();
  await replaceCode(page, HTML, '<h1>My ', '<h1>Our ');
  await page.goBack();
  await expect(codeOf(page, HTML)).toHaveValue(/<h1>My Lending/);

  const reader = await context.newPage();
  await reader.goto(link);
  await expect(title(clientOf(reader, 'B'))).toHaveText('My Lending Library');
});

test.describe('with a keyboard and Monaco', () => {
  test.use({ hasTouch: false });

  async function tabTo(page, target, key = 'Tab') {
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    throw new Error(`${key} never reached ${target}`);
  }

  test('Tab alone gets through every pane, and finishes a step', async ({ page }) => {
    await openStep(page, 'live-code');
    await expect(page.locator('.monaco-editor')).toBeVisible();
    await tabTo(page, page.getByRole('tab', { name: 'Log' }));
    await tabTo(page, page.getByRole('figure').getByRole('button', { name: HTML }), 'Shift+Tab');
    await page.keyboard.press('Enter');
    await expect(codeOf(page, HTML)).toBeFocused();
    await page.keyboard.press('Control+A');
    await page.keyboard.insertText('<body><header><h1>Lending Library</h1></header></body>');
    await expect(page.locator('#announce-polite')).toContainText(/Goal met: .* Step complete/);
    await page.keyboard.press('Escape');
    await tabTo(page, page.getByRole('link', { name: 'Next' }), 'Shift+Tab');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Templates' })).toBeFocused();
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });

  test('shortcuts go to a pane, move on and find a step', async ({ page }) => {
    await openStep(page, 'live-code');
    await expect(page.locator('.monaco-editor')).toBeVisible();
    await page.keyboard.press('?');
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Next step');
    await expectAccessibleInBothThemes(page);
    await page.keyboard.press('Escape');

    await page.keyboard.press('Alt+2');
    await expect(codeOf(page, HTML)).toBeFocused();
    await page.keyboard.press('Alt+,');
    await expect(title(page)).toContainText('nested MVC');
    await page.keyboard.press('Alt+.');
    await expect(title(page)).toContainText('see it live');
    await page.keyboard.press('Alt+.');
    await expect(page.getByRole('heading', { name: 'Templates' })).toBeFocused();

    await page.keyboard.press('Control+K');
    await expect(page.getByRole('link', { name: 'nested MVC (done)' })).toBeVisible();
    await expectAccessibleInBothThemes(page);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/\/collections\/$/);
    await page.goBack();
    await expect(title(page)).toHaveText('Templates');
  });
});
