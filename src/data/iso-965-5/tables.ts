import { defineTable, type Table } from '../table.ts';
import { iso965_5 } from './standard.ts';

export const deviations: Table = defineTable({
  id: 'iso-965-5/limits',
  clause: iso965_5.clauses.limits,
  unit: 'µm',
  heading: (position) => `position ${position}`,
  grid: `
    P_mm   AZ    AX
     1.5  330   310
    1.75  335   365
       2  340   420
     2.5  350   530
       3  360   640
     3.5  370   750
       4  380   860
     4.5  390   970
       5  400  1080
     5.5  410  1190
       6  420  1300`,
});
