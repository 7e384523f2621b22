import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { contextPlugin } from './scripts/runtime/context-plugin.ts';

export default defineConfig({
  cacheDir: '.cache/vitest',
  plugins: [contextPlugin(), svelte({ configFile: false })],
  test: { include: ['{runtime,site,scripts}/**/*.test.{js,ts}'], testTimeout: 30_000, hookTimeout: 60_000 },
});
