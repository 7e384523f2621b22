import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { findChromium, QUIET_ARGS } from '../runtime/cli/browser.ts';
import {
  button,
  chooseFromMenu,
  clientOf,
  codeOf,
  expectAccessibleInBothThemes,
  PLAIN_EDITOR,
  replaceCode,
} from './support/lesson-page.ts';
import { test } from './support/workshop-test.ts';

/** Plain HTTP on a name that is not loopback's is no secure context. No other name or address resolves. */
const HOST = 'workshop.test';
const HTML = 'client/main.html';
const BEN = '=1+1 <img src=x onerror=alert(1)>';

test.use({
  ...PLAIN_EDITOR,
  reducedMotion: 'reduce',
  launchOptions: {
    executablePath: findChromium(),
    args: [...QUIET_ARGS, `--host-resolver-rules=MAP ${HOST} 127.0.0.1, MAP * ~NOTFOUND`],
  },
});

const title = (page) => page.getByRole('heading', { level: 1 });
const inbox = (page) => page.getByRole('region', { name: 'From the teacher' });
const rowOf = (page, name) => page.getByRole('row').filter({ has: button(page, name) });
const at = (workshop, path) => `http://${HOST}:${workshop.port}/${path}`;

async function join(page, name) {
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  await page.keyboard.press('Enter');
}

async function invite(teacher, label) {
  await button(teacher, 'Invite to a step').click();
  await teacher.getByRole('combobox', { name: 'Step' }).selectOption({ label });
  await button(teacher, 'Invite').click();
}

async function opened(page, click) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), click]);
  return tab;
}

test('a teacher and two learners: join, progress, a hand, an invitation, a snippet and a restart', async ({
  workshop,
  browser,
  page: teacher,
}) => {
  test.slow();
  await workshop.start();
  const [ada, ben] = [await browser.newPage(), await browser.newPage()];
  const errors = [];
  for (const page of [teacher, ada, ben]) page.on('pageerror', (error) => errors.push(error.message));

  await test.step('join', async () => {
    await teacher.goto(at(workshop, `teach/#key=${workshop.key}`));
    await expect(teacher.getByText('Nobody has joined yet')).toBeVisible();
    await expect(teacher).toHaveURL(at(workshop, 'teach/'));
    await ada.goto(at(workshop, 'join'));
    expect(await ada.evaluate(() => [isSecureContext, typeof crypto.subtle])).toEqual([false, 'undefined']);
    await expect(ada.getByRole('heading', { name: 'What the teacher can see' })).toBeVisible();
    await join(ada, 'Ada');
    await expect(rowOf(teacher, 'Ada')).toContainText('1. Welcome');
  });

  await test.step('an invitation, which a latecomer follows too', async () => {
    await invite(teacher, '3. Edit, and see it live');
    await expect(inbox(ada)).toContainText('Edit, and see it live');
    await expect(title(ada)).toHaveText('Welcome');
    await ada.getByRole('link', { name: 'Go to this step' }).click();
    await ben.goto(at(workshop, 'join/'));
    await join(ben, 'ADA');
    await expect(ben.getByRole('alert')).toContainText('has that name');
    await join(ben, BEN);
    for (const page of [ada, ben]) await expect(title(page)).toHaveText('Edit, and see it live');
  });

  await test.step('progress and a raised hand', async () => {
    await replaceCode(ada, HTML, 'Hello', 'Lending Library');
    await replaceCode(ben, HTML, 'Hello', 'Ben was here');
    await button(ben, 'Raise hand').click();
    await expect(rowOf(teacher, 'Ada')).toContainText(/Step done.*1 of 1/s);
    await expect(rowOf(teacher, BEN)).toContainText(/Hand up.*0 of 1/s);
    await expect(teacher.getByRole('rowheader')).toHaveText([BEN, 'Ada']);
  });

  await test.step('a learner’s code in a sandbox, and sent on as an app', async () => {
    await button(teacher, BEN).click();
    await expect(teacher.getByRole('figure', { name: HTML })).toContainText('Ben was here');
    const sandbox = await opened(teacher, button(teacher, 'Run in a sandbox').click());
    await expect(title(clientOf(sandbox))).toHaveText('Ben was here');
    expect(await title(clientOf(sandbox)).evaluate(() => origin)).toBe('null');
    await replaceCode(sandbox, HTML, 'Ben was here', 'Mended');
    await chooseFromMenu(sandbox, 'Room: 2 here', 'Send this app…');
    await sandbox.getByRole('combobox', { name: 'For' }).selectOption({ label: BEN });
    await button(sandbox, 'Send').click();
    const copy = await opened(ben, inbox(ben).getByRole('link', { name: 'Open the app' }).click());
    await expect(title(clientOf(copy))).toHaveText('Mended');
    await Promise.all([sandbox.close(), copy.close()]);
    await button(teacher, 'Lower hand').click();
    await teacher.keyboard.press('Escape');
    await expect(button(ben, 'Raise hand')).toBeVisible();
  });

  await test.step('a snippet, copied without the clipboard API', async () => {
    await button(teacher, 'Send a snippet').click();
    await teacher.getByRole('textbox', { name: 'Code' }).fill('<h2>Shelves</h2>');
    await button(teacher, 'Send').click();
    await expect(inbox(ada).getByRole('article')).toHaveText([/<h2>Shelves<\/h2>/]);
    await button(ada, 'Copy the snippet').click();
    await inbox(ada).getByRole('button', { name: 'Dismiss' }).click();
    await codeOf(ada, HTML).press('ControlOrMeta+End');
    await ada.keyboard.press('ControlOrMeta+V');
    await expect(codeOf(ada, HTML)).toHaveValue(/Lending Library<.*<h2>Shelves<\/h2>$/s);
    await expect(codeOf(ben, HTML)).toHaveValue(/Ben was here/);
  });

  await test.step('a restart', async () => {
    await workshop.kill();
    await expect(teacher.getByText('The room is out of reach.')).toBeVisible();
    await expect(button(ben, 'Reconnecting…')).toBeVisible();
    await replaceCode(ben, HTML, 'Ben was here', 'Lending Library');
    await expect(ben.getByRole('heading', { name: 'Step complete' })).toBeVisible();
    await ada.getByRole('link', { name: 'Next' }).click();
    await expect(title(ada)).toHaveText('Templates');
    await button(ada, 'Raise hand').click();

    await workshop.start();
    await expect(rowOf(teacher, BEN)).toContainText('Step done');
    await expect(rowOf(teacher, 'Ada')).toContainText(/Hand up.*4\. Templates/s);
    await expect(teacher.getByRole('region', { name: 'Sent' }).getByRole('listitem')).toHaveCount(3);
    await expect(inbox(ada)).toBeHidden();
  });

  const [download] = await Promise.all([
    teacher.waitForEvent('download'),
    button(teacher, 'Download CSV').click(),
  ]);
  const csv = readFileSync(await download.path(), 'utf8');
  expect(csv).toContain(`\r\n"'${BEN}","Step done","lending-library/live-code",1,1,`);
  expect(csv).toContain('\r\n"Ada","Hand up","lending-library/templates",0,');
  expect(errors).toEqual([]);
  await Promise.all([ada.close(), ben.close()]);
});

test('the dashboard needs the key, shows who is stuck, and removes a learner; every screen is accessible', async ({
  workshop,
  browser,
  page: teacher,
}) => {
  test.slow();
  await workshop.start();
  await teacher.goto(at(workshop, 'teach/#key=wrong'));
  await expect(title(teacher)).toHaveText('This page is the teacher’s');
  await expectAccessibleInBothThemes(teacher);

  await teacher.clock.install();
  await teacher.goto(at(workshop, `teach/?again#key=${workshop.key}`));
  const step = 'lending-library/templates';
  const cy = await workshop.seat('Cy');
  await cy.call('learner.report', { step, met: 1, total: 2, hints: 1, error: 'Oops', done: [] });
  await expect(rowOf(teacher, 'Cy')).toContainText(/Working.*Oops.*1 of 2/s);
  await teacher.clock.fastForward('06:30');
  await expect(rowOf(teacher, 'Cy')).toContainText('Stuck · 6 min');

  const ada = await (await browser.newContext()).newPage();
  await ada.goto(at(workshop, 'join/'));
  await expect(title(ada)).toHaveText('Join the workshop');
  await expectAccessibleInBothThemes(ada);
  await join(ada, 'Ada');
  await button(ada, 'Raise hand').click();
  await invite(teacher, '4. Templates');
  await expect(inbox(ada)).toBeVisible();
  await expectAccessibleInBothThemes(ada);
  await button(ada, 'Workshop').click();
  await expectAccessibleInBothThemes(ada);

  await expectAccessibleInBothThemes(teacher);
  for (const name of ['Invite to a step', 'Send a snippet', 'Show it large', 'Ada']) {
    await button(teacher, name).click();
    await expect(teacher.getByRole('dialog')).toBeVisible();
    await expectAccessibleInBothThemes(teacher);
    if (name !== 'Ada') await teacher.keyboard.press('Escape');
  }
  await button(teacher, 'Remove').click();
  await button(teacher.getByRole('dialog', { name: 'Remove from the room?' }), 'Remove').click();
  await expect(ada.getByRole('link', { name: 'Join the workshop' })).toBeVisible();
  await expect(teacher.getByRole('rowheader')).toHaveText(['Cy']);
  await ada.context().close();
});
