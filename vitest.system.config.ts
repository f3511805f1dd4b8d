import { defineConfig } from 'vitest/config';

/** The tests that need the build and a program from the system: Chromium or nginx. */
export default defineConfig({
  test: {
    include: ['test/{browser,built,replicas}/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
