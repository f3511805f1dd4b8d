import { beforeAll, describe, expect, it } from 'vitest';
import { surfaceOf } from '../../scripts/release-surface.ts';
import { RELEASES, recorded } from '../release/records.ts';

let surface: Record<string, string[]>;

beforeAll(async () => {
  surface = await surfaceOf(process.cwd());
}, 300_000);

describe.each(RELEASES)('against release %s', (release) => {
  it.each(Object.entries(JSON.parse(recorded(release, 'surface.json'))))('keeps its %s', (name, statements) => {
    expect(statements.filter((statement) => !surface[name].includes(statement))).toEqual([]);
  });
});
