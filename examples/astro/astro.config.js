import { defineConfig } from 'astro/config';

export default defineConfig({
  site: 'https://example.com',
  publicDir: '../common/public',
  // Astro would put a small script inline, and a fetched page runs only those that are files.
  vite: { build: { assetsInlineLimit: 0 } },
});
