import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  plugins: [svelte({ configFile: false })],
  test: { include: ['{runtime,site,scripts}/**/*.test.{js,ts}'], testTimeout: 30_000, hookTimeout: 60_000 },
});
