/** Working in the playground, with the plain editor. */
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { button, chooseFromMenu, codeOf } from './lesson-page.ts';

export async function createFile(page, path, code) {
  await button(page, 'New file').click();
  await page.getByRole('textbox', { name: 'Path' }).fill(path);
  await page.keyboard.press('Enter');
  await codeOf(page, path).fill(code);
}

export async function chooseFile(page, menu, item, file) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), chooseFromMenu(page, menu, item)]);
  await chooser.setFiles(file);
}

export const importZip = (page, buffer) =>
  chooseFile(page, 'More', 'Import a zip', {
    name: 'app.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(buffer),
  });

/** The zip, and its files by their path inside the app's folder. */
export async function exportZip(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    chooseFromMenu(page, 'More', 'Export as a zip'),
  ]);
  const zip = readFileSync(await download.path());
  const entries = Object.entries(unzipSync(zip)).map(([path, bytes]) => [
    path.replace(/^[^/]+\//, ''),
    Buffer.from(bytes),
  ]);
  return { zip, files: Object.fromEntries(entries) };
}
