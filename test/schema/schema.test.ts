import { expect, it } from 'vitest';
import { schema } from '../../src/schema/index.ts';
import { ask } from '../ask.ts';
import { ManyThreadLimitsDocument } from '../generated/operations.ts';

it('describes every type, field, argument and enum value', () => {
  const parts = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => [type, ...Object.values(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])])
    .flatMap((part) => [part, ...(part.args ?? [])]);
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

it('keeps a refusal to its own place in a batch, and names the limit of a batch', async () => {
  const { threads } = await ask(ManyThreadLimitsDocument, { designations: ['M10', 'M1-6H', 'S40x7'] });
  expect(threads.map(({ __typename }) => __typename)).toEqual(['Thread', 'Refusal', 'Thread']);
  await expect(ask(ManyThreadLimitsDocument, { designations: Array(1001).fill('M10') })).rejects.toThrow(
    'limit is 1000',
  );
});
