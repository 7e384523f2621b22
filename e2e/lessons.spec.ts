import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { packagePath } from '../runtime/cli/paths.ts';
import { runBolide } from './support/bolide.ts';

const lessons = packagePath('lessons');

for (const track of readdirSync(lessons).filter((name) => existsSync(`${lessons}/${name}/track.yaml`))) {
  test(`bolide check passes on every step of ${track}`, async () => {
    test.setTimeout(600_000);
    const steps = readdirSync(`${lessons}/${track}`).flatMap((name) => /^\d+-(.*)/.exec(name)?.[1] ?? []);
    const { code, output } = await runBolide(['check', lessons, '--only', track, '--jobs', '2']);
    const proved = [...output.matchAll(/^ok +(.*)/gm)].map(([, name]) => name);
    expect(proved.sort(), output).toEqual(steps.map((step) => `${track}/${step}`).sort());
    expect(code, output).toBe(0);
  });
}
