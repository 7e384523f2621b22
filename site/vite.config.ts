import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { packagePath } from '../runtime/cli/paths.ts';
import { SITE_HEADERS } from '../runtime/cli/site/headers.ts';
import { devCourse } from '../scripts/dev-course.ts';
import { apiReference } from '../scripts/reference.ts';
import { runtimeLibraries } from '../scripts/runtime/vite-plugin.ts';
import { codeSplitting, preloadLesson } from '../scripts/site-chunks.ts';

export default defineConfig({
  root: packagePath('site'),
  // Every URL is relative, so the built site works under any path.
  base: './',
  cacheDir: packagePath('.cache/vite'),
  plugins: [
    svelte({ configFile: false }),
    runtimeLibraries(),
    preloadLesson(),
    apiReference(),
    devCourse(packagePath('lessons')),
  ],
  server: { host: '127.0.0.1', headers: SITE_HEADERS },
  worker: { format: 'es' },
  build: {
    outDir: packagePath('dist/shell'),
    emptyOutDir: true,
    target: 'es2023',
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // Monaco and its TypeScript service are large, and load after the app is running.
    chunkSizeWarningLimit: 8000,
    rolldownOptions: {
      input: ['site/index.html', 'site/checks/index.html'].map(packagePath),
      output: { codeSplitting },
      checks: { pluginTimings: false },
    },
  },
});
