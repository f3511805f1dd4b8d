import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without the alias, graphql loads twice: as ESM here and as CommonJS in its dependants.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/{browser,built,replicas}/**'],
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
});
