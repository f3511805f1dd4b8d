import { defineTable, type Table } from '../table.ts';
import { iso2768_1 } from './standard.ts';

const { clauses } = iso2768_1;

export const linearDeviations: Table = defineTable({
  id: 'iso-2768-1/table-1',
  clause: clauses.linear,
  unit: 'mm',
  rangeOf: 'size',
  includesLowerEnd: 'first-row',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo     f    m    c    v
     0.5     3  0.05  0.1  0.2    -
       3     6  0.05  0.1  0.3  0.5
       6    30   0.1  0.2  0.5    1
      30   120  0.15  0.3  0.8  1.5
     120   400   0.2  0.5  1.2  2.5
     400  1000   0.3  0.8    2    4
    1000  2000   0.5  1.2    3    6
    2000  4000     -    2    4    8`,
});

export const brokenEdgeDeviations: Table = defineTable({
  id: 'iso-2768-1/table-2',
  clause: clauses.brokenEdges,
  unit: 'mm',
  rangeOf: 'size',
  includesLowerEnd: 'first-row',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo    f    m    c    v
     0.5     3  0.2  0.2  0.4  0.4
       3     6  0.5  0.5    1    1
       6     -    1    1    2    2`,
});

export const angularDeviations: Table = defineTable({
  id: 'iso-2768-1/table-3',
  clause: clauses.angular,
  unit: '′',
  rangeOf: 'shorter side',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo   f   m   c    v
       0    10  60  60  90  180
      10    50  30  30  60  120
      50   120  20  20  30   60
     120   400  10  10  15   30
     400     -   5   5  10   20`,
});
