import { defineTable, type Table } from '../table.ts';
import { din7168 } from './standard.ts';

const { clauses } = din7168;

export const linearDeviations: Table = defineTable({
  id: 'din-7168/table-1',
  clause: clauses.linear,
  unit: 'mm',
  rangeOf: 'size',
  includesLowerEnd: 'first-row',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo     f    m     g   sg
     0.5     3  0.05  0.1  0.15    -
       3     6  0.05  0.1   0.2  0.5
       6    30   0.1  0.2   0.5    1
      30   120  0.15  0.3   0.8  1.5
     120   400   0.2  0.5   1.2    -
     400  1000   0.3  0.8     2    -
    1000  2000   0.5  1.2     3    -
    2000  4000   0.8    2     4    -
    4000  8000     -    3     5    8`,
});

export const brokenEdgeDeviations: Table = defineTable({
  id: 'din-7168/table-2',
  clause: clauses.brokenEdges,
  unit: 'mm',
  rangeOf: 'size',
  includesLowerEnd: 'first-row',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo    f    m    g   sg
     0.5     3  0.2  0.2  0.2  0.2
       3     6  0.5  0.5    1    1
       6    30    1    1    2    2
      30   120    2    2    4    4
     120   400    4    4    8    8`,
});

export const angularDeviations: Table = defineTable({
  id: 'din-7168/table-3',
  clause: clauses.angular,
  unit: '′',
  rangeOf: 'shorter side',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo   f   m   g   sg
       0    10  60  60  90  180
      10    50  30  30   -  120
      50   120  20  20   -   60
     120   400  10  10  15   30
     400     -   5   5  10   20`,
});
