import { defineTable, type Table } from '../table.ts';
import { iso2768_2 } from './standard.ts';

const { clauses } = iso2768_2;

export const formTolerances: Table = defineTable({
  id: 'iso-2768-2/table-1',
  clause: clauses.form,
  unit: 'mm',
  rangeOf: 'length',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo     H     K    L
       0    10  0.02  0.05  0.1
      10    30  0.05   0.1  0.2
      30   100   0.1   0.2  0.4
     100   300   0.2   0.4  0.8
     300  1000   0.3   0.6  1.2
    1000  3000   0.4   0.8  1.6`,
});

export const perpendicularityTolerances: Table = defineTable({
  id: 'iso-2768-2/table-2',
  clause: clauses.perpendicularity,
  unit: 'mm',
  rangeOf: 'shorter side',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo    H    K    L
       0   100  0.2  0.4  0.6
     100   300  0.3  0.6    1
     300  1000  0.4  0.8  1.5
    1000  3000  0.5    1    2`,
});

export const symmetryTolerances: Table = defineTable({
  id: 'iso-2768-2/table-3',
  clause: clauses.symmetry,
  unit: 'mm',
  rangeOf: 'length',
  heading: (name) => `class ${name}`,
  grid: `
    over  upTo    H    K    L
       0   100  0.5  0.6  0.6
     100   300  0.5  0.6    1
     300  1000  0.5  0.8  1.5
    1000  3000  0.5    1    2`,
});

export const runoutTolerances: Table = defineTable({
  id: 'iso-2768-2/table-4',
  clause: clauses.runout,
  unit: 'mm',
  heading: (name) => `class ${name}`,
  grid: `
      H    K    L
    0.1  0.2  0.5`,
});
