import { defineTable, type Table } from '../table.ts';
import { iso965_4 } from './standard.ts';

export const deviations: Table = defineTable({
  id: 'iso-965-4/limits',
  clause: iso965_4.clauses.limits,
  unit: 'µm',
  heading: (position) => `position ${position}`,
  grid: `
    P_mm    az
     1.5  -330
    1.75  -335
       2  -340
     2.5  -350
       3  -360
     3.5  -370
       4  -380
     4.5  -390
       5  -400
     5.5  -410
       6  -420`,
});
