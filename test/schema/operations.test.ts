import { expect, it } from 'vitest';
import * as operations from '../../src/operations/index.ts';

it('exports the three documents and no other value', () => {
  expect(Object.keys(operations).sort()).toEqual(['FitLimitsDocument', 'InspectDocument', 'ThreadLimitsDocument']);
});
