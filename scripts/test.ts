/** `npm test`: builds, runs the unit tests and the browser tests, and ends with the totals of both. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { packagePath } from '../runtime/cli/paths.ts';
import { ensureChromium, ensureFirefox } from './setup/browsers.ts';

interface Totals {
  passed: number;
  failed: number;
  skipped: number;
}

const succeeds = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: 'inherit', cwd: packagePath('') }).status === 0;

/** A runner that fails with no failed test, as when a file does not load, counts as one failure. */
function suite<Report>(command: string, reportPath: string, count: (report: Report) => Totals): Totals {
  const path = packagePath(reportPath);
  rmSync(path, { force: true });
  const succeeded = succeeds(command);
  if (!existsSync(path)) return { passed: 0, failed: 1, skipped: 0 };
  const totals = count(JSON.parse(readFileSync(path, 'utf8')));
  return succeeded ? totals : { ...totals, failed: Math.max(totals.failed, 1) };
}

ensureChromium();
ensureFirefox();
if (!succeeds('npm run build')) process.exit(1);

const suites = [
  suite<Record<'numPassedTests' | 'numFailedTests' | 'numPendingTests', number>>(
    'npx vitest run --reporter=dot --reporter=json --outputFile.json=.cache/unit.json',
    '.cache/unit.json',
    (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests,
    }),
  ),
  suite<{ stats: Record<'expected' | 'unexpected' | 'skipped', number> }>(
    'npx playwright test',
    '.cache/e2e.json',
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected,
      skipped: stats.skipped,
    }),
  ),
];

const sum = (key: keyof Totals): number => suites.reduce((total, totals) => total + totals[key], 0);
console.log(
  `\n${sum('passed')} passed, ${sum('failed')} failed${sum('skipped') ? `, ${sum('skipped')} skipped` : ''}`,
);
process.exitCode = sum('failed') > 0 ? 1 : 0;
