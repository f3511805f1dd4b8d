import { defineTable, type Table } from '../table.ts';
import { iso1502 } from './standard.ts';

export const gaugeTolerances: Table = defineTable({
  id: 'iso-1502/12',
  clause: iso1502.clauses.tolerances,
  unit: 'µm',
  rangeOf: 'pitch-diameter tolerance',
  heading: { WGOR: 'WGO, ring', WGOPL: 'WGO, plug', WNGR: 'WNG, ring', WNGPL: 'WNG, plug' },
  grid: `
     over   upTo  TR  TPL  TCP   m  ZR  ZPL  WGOR  WGOPL  WNGR  WNGPL
    0.024   0.05   8    6    6  10  -4    0    10      8     7      6
     0.05   0.08  10    7    7  12  -2    2    12    9.5     9    7.5
     0.08  0.125  14    9    8  15   2    6    16   12.5    12    9.5
    0.125    0.2  18   11    9  18   8   12    21   17.5    15   11.5
      0.2  0.315  23   14   12  22  12   16  25.5     21  19.5     15
    0.315    0.5  30   18   15  27  20   24    33     27    25     19
      0.5   0.67  38   22   18  33  28   32    41     33    31     23`,
});
