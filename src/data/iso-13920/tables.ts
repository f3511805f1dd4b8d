import { defineTable, type Table } from '../table.ts';
import { iso13920 } from './standard.ts';

const { clauses } = iso13920;

export const linearDeviations: Table = defineTable({
  id: 'iso-13920/table-1',
  clause: clauses.linear,
  unit: 'mm',
  rangeOf: 'size',
  includesLowerEnd: 'first-row',
  heading: (name) => `class ${name}`,
  grid: `
     over   upTo  A   B   C   D
        2     30  1   1   1   1
       30    120  1   2   3   4
      120    400  1   2   4   7
      400   1000  2   3   6   9
     1000   2000  3   4   8  12
     2000   4000  4   6  11  16
     4000   8000  5   8  14  21
     8000  12000  6  10  18  27
    12000  16000  7  12  21  32
    16000  20000  8  14  24  36
    20000      -  9  16  27  40`,
});

export const angularDeviations: Table = defineTable({
  id: 'iso-13920/table-2',
  clause: clauses.angular,
  unit: '′',
  rangeOf: 'shorter leg',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo   A   B   C   D
       0   400  20  45  60  90
     400  1000  15  30  45  75
    1000     -  10  20  30  60`,
});

export const formTolerances: Table = defineTable({
  id: 'iso-13920/table-3',
  clause: clauses.form,
  unit: 'mm',
  rangeOf: 'longer side',
  heading: (name) => `class ${name}`,
  grid: `
     over   upTo    E    F    G    H
       30    120  0.5    1  1.5  2.5
      120    400    1  1.5    3    5
      400   1000  1.5    3  5.5    9
     1000   2000    2  4.5    9   14
     2000   4000    3    6   11   18
     4000   8000    4    8   16   26
     8000  12000    5   10   20   32
    12000  16000    6   12   22   36
    16000  20000    7   14   25   40
    20000      -    8   16   25   40`,
});
