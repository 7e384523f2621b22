/** Finds things in the DDP inspector. */
import { expect } from '@playwright/test';

export const inspectorOf = (page) => page.getByRole('region', { name: 'DDP inspector' });

/** Opens a panel by the name on its tab, and returns it. */
export async function openPanel(page, name: string) {
  const label = new RegExp(`^${name}\\b`);
  await inspectorOf(page).getByRole('tab', { name: label }).click();
  return inspectorOf(page).getByRole('tabpanel', { name: label });
}

/** The log's rows. Only those in sight are in the page, so filter a long log first. */
export const framesOf = (page) =>
  inspectorOf(page).getByRole('listbox', { name: 'Frames', exact: true }).getByRole('option');

/** Waits for the log to hold a frame of this kind whose row has this text. Leaves the log unfiltered. */
export async function expectFrame(page, kind: string, text: string | RegExp = '') {
  const search = (await openPanel(page, 'Log')).getByRole('searchbox', { name: 'Search frames' });
  await search.fill(`"msg":"${kind}"`);
  await expect(framesOf(page).filter({ hasText: text }).last()).toContainText(kind);
  await search.fill('');
}

/** Sets every client's round trip, to a multiple of 100 ms. */
export async function setLatency(page, milliseconds: number) {
  await inspectorOf(page).getByRole('slider', { name: 'Latency', exact: true }).fill(String(milliseconds));
}
