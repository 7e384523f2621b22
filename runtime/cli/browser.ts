/** Finds and starts the Chromium that `bolide check`, the tests and the benchmarks drive. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { CliError } from './command.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** A browser heeds only the last such list, so this one repeats what Playwright needs turned off. */
const UNWANTED_FEATURES = `
  AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose
  HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints
  PaintHolding PreconnectToSearch ThirdPartyStoragePartitioning
  InitialWebUI PreloadTopChromeWebUI WebUIOmniboxAimPopup WebUIOmniboxFullPopup WebUIOmniboxPopup WebUIReloadButton`;

/** They keep the browser from calling home, and from drawing an address bar that nobody sees for each window. */
export const QUIET_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  `--disable-features=${UNWANTED_FEATURES.trim().split(/\s+/).join(',')}`,
];

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** `CHROMIUM`, else one on `PATH`, else Playwright's download if it is there. */
export function findChromium(): string | undefined {
  const chosen = process.env.CHROMIUM;
  if (chosen) {
    const path = existsSync(chosen) ? chosen : findOnPath([chosen]);
    if (!path) throw new CliError(`CHROMIUM is set to ${chosen}, and there is no such program.`);
    return path;
  }
  return findOnPath(NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new CliError(
      'No browser was found. Set CHROMIUM to Chrome or Chromium, or run `npx playwright-core install chromium`.',
    );
  }
  return chromium.launch({ executablePath, args: [...QUIET_ARGS, ...args] });
}
