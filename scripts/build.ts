/** `npm run build`: writes `dist/`. With names, such as `npm run build -- cli course`, only those parts. */
import { readFileSync, rmSync } from 'node:fs';
import { build as bundle } from 'rolldown';
import { build as viteBuild } from 'vite';
import { packagePath } from '../runtime/cli/paths.ts';
import { saveOwnCourse } from '../runtime/cli/site/assemble.ts';
import { packAhead } from '../runtime/cli/site/compression.ts';
import { soundCourse } from '../runtime/cli/site/lessons.ts';
import { SERVICE_WORKER_PATH } from '../runtime/offline/release.ts';
import { writeRuntime } from './runtime/build.ts';

const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { dependencies: object };

/** Each part writes the folder of its name. */
const parts: Record<string, () => Promise<unknown>> = {
  cli: () =>
    bundle({
      input: { main: packagePath('runtime/cli/main.ts') },
      platform: 'node',
      external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
      output: { dir: packagePath('dist/cli'), format: 'esm' },
    }),
  runtime: () => writeRuntime(packagePath('dist/runtime')),
  async shell() {
    await viteBuild({ configFile: packagePath('site/vite.config.ts'), logLevel: 'warn' });
    await bundle({
      input: packagePath('runtime/offline/service-worker.ts'),
      output: { file: packagePath(`dist/shell/${SERVICE_WORKER_PATH}`), format: 'iife', minify: true },
    });
  },
  brotli: packAhead,
  course: async () => saveOwnCourse(await soundCourse(packagePath('lessons'))),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
for (const name of chosen) {
  const part = parts[name];
  if (!part) throw new Error(`There is no part "${name}". The parts are ${Object.keys(parts).join(', ')}.`);
  const start = performance.now();
  rmSync(packagePath(`dist/${name}`), { recursive: true, force: true });
  await part();
  console.log(`Built dist/${name} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}
