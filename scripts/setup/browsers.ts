/** Makes sure that the tests and benchmarks have their browsers, and says what it installs. */
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium, findOnPath } from '../../runtime/cli/browser.ts';

const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');

function installFromDebian(name: string): void {
  console.log(`Installing Debian's ${name} package for the browser tests.`);
  execSync(`apt-get update -qq && apt-get install -y -qq ${name}`, {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

export function ensureChromium(): void {
  if (findChromium()) return;
  if (isDebianRoot) return installFromDebian('chromium');
  console.log("Downloading Playwright's Chromium for the browser tests.");
  execSync('npx playwright install chromium', { stdio: 'inherit' });
}

export function findFirefox(): string | undefined {
  return process.env.FIREFOX ?? findOnPath(['firefox-esr', 'firefox']);
}

/** Elsewhere than as root on Debian, the Firefox test is skipped when there is no Firefox. */
export function ensureFirefox(): void {
  if (!findFirefox() && isDebianRoot) installFromDebian('firefox-esr');
}
