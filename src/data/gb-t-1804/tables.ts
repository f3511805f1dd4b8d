import { defineTable, type Table } from '../table.ts';
import { gbT1804 } from './standard.ts';

const { clauses } = gbT1804;

export const brokenEdgeDeviations: Table = defineTable({
  id: 'gb-t-1804/table-2',
  clause: clauses.brokenEdges,
  unit: 'mm',
  rangeOf: 'size',
  includesLowerEnd: 'first-row',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo    f    m    c    v
     0.5     3  0.2  0.2  0.4  0.4
       3     6  0.5  0.5    1    1
       6    30    1    1    2    2
      30     -    2    2    4    4`,
});
