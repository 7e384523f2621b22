import {
  button,
  chooseFromMenu,
  clientOf,
  codeOf,
  expectAccessibleInBothThemes,
  openStep,
  PLAIN_EDITOR,
} from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

test.use({ ...PLAIN_EDITOR, reducedMotion: 'reduce' });

test('presenter mode works without a room, by arrow key and by clicker, and loads only when used', async ({
  page,
}) => {
  const title = page.getByRole('heading', { level: 1 });
  const inspector = page.getByRole('region', { name: 'DDP inspector' });
  const bar = page.getByRole('navigation', { name: 'Presenter' });
  const code = codeOf(page, 'client/main.html');
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const roomOrPresenter = () => requests.join().match(/\/(Presenter|RoomControls)-/g) ?? [];

  await openStep(page, 'templates');
  const usual = (await title.boundingBox()).height;
  expect(roomOrPresenter()).toEqual([]);
  await chooseFromMenu(page, 'More', 'Presenter mode');
  await expect(bar).toBeVisible();
  expect(new Set(roomOrPresenter())).toEqual(new Set(['/Presenter-']));
  await expect(code).toBeHidden();
  await expect(inspector).toBeHidden();
  expect((await title.boundingBox()).height / usual).toBeCloseTo(1.5, 1);
  await expectAccessibleInBothThemes(page);

  await page.keyboard.press('ArrowLeft');
  await expect(title).toHaveText('Edit, and see it live');
  await page.keyboard.press('4');
  await expect(inspector).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await page.keyboard.press('2');
  await code.fill('<body><h1>On stage</h1></body>');
  await page.keyboard.press('ArrowRight');
  await expect(clientOf(page).getByRole('heading')).toHaveText('On stage');
  await page.keyboard.press('PageDown');
  await expect(title).toHaveText('Templates');

  await page.keyboard.press('b');
  await expect(button(page, 'Show the lesson again')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(button(page, 'Show the lesson again')).toBeHidden();
  await page.reload();
  await expect(bar).toContainText('4 /');
  await page.keyboard.press('Escape');
  await expect(inspector).toBeVisible();
  await expect(page).toHaveURL(/\/templates\/$/);
});
