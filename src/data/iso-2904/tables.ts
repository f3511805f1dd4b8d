import { defineTable, type Table } from '../table.ts';
import { iso2904 } from './standard.ts';

const { clauses } = iso2904;

export const crestClearances: Table = defineTable({
  id: 'iso-2904/crest-clearance',
  clause: clauses.crestClearance,
  unit: 'mm',
  rangeOf: 'P',
  includesLowerEnd: 'every-row',
  grid: `
    over  upTo    ac  R1max  R2max
     1.5   1.5  0.15  0.075   0.15
       2     5  0.25  0.125   0.25
       6    12   0.5   0.25    0.5
      14    44     1    0.5      1`,
});
