import { expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { release } from '../../src/support/release.ts';

it('names the version of package.json', () => {
  expect(release).toBe(manifest.version);
});
