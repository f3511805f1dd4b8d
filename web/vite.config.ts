import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the explorer also works behind a proxy's path prefix.
  base: './',
  build: { outDir: '../dist/web', emptyOutDir: true },
  server: { proxy: { '/graphql': 'http://127.0.0.1:4000' } },
});
