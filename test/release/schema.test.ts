import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from 'graphql';
import { describe, expect, it } from 'vitest';
import { schema } from '../../src/schema/index.ts';
import { run } from '../../src/schema/run.ts';
import { RELEASES, recorded } from './records.ts';

const ADDITIONS = [
  DangerousChangeType.VALUE_ADDED_TO_ENUM,
  DangerousChangeType.OPTIONAL_ARG_ADDED,
  DangerousChangeType.OPTIONAL_INPUT_FIELD_ADDED,
];

describe.each(RELEASES)('against release %s', (release) => {
  it('breaks nothing in the schema, changes no default and widens no union', () => {
    const released = buildSchema(recorded(release, 'schema.graphql'));
    expect(findBreakingChanges(released, schema)).toEqual([]);
    expect(findDangerousChanges(released, schema).filter(({ type }) => !ADDITIONS.includes(type))).toEqual([]);
  });

  it.each(['rule', 'ruleSet', 'clause', 'table'])('resolves every %s id', async (field) => {
    const ids = JSON.parse(recorded(release, 'surface.json'))[`${field}s`];
    // The first release had no rule sets in its API.
    if (!ids) return;
    const found = await run(`{ ${ids.map((id, at) => `a${at}: ${field}(id: "${id}") { id }`).join(' ')} }`);
    expect(Object.values(found).map((one) => one?.id)).toEqual(ids);
  });
});
