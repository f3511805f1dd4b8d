import { din13_14 } from './din-13-14/standard.ts';
import * as din13_14Tables from './din-13-14/tables.ts';
import { din323_1 } from './din-323-1/standard.ts';
import * as din323_1Tables from './din-323-1/tables.ts';
import { din513_1 } from './din-513-1/standard.ts';
import { din513_3 } from './din-513-3/standard.ts';
import * as din513_3Tables from './din-513-3/tables.ts';
import { iso68_1 } from './iso-68-1/standard.ts';
import { iso261 } from './iso-261/standard.ts';
import * as iso261Tables from './iso-261/tables.ts';
import { iso286_1 } from './iso-286-1/standard.ts';
import * as iso286_1Tables from './iso-286-1/tables.ts';
import { iso965_1 } from './iso-965-1/standard.ts';
import * as iso965_1Tables from './iso-965-1/tables.ts';
import { iso2768_1 } from './iso-2768-1/standard.ts';
import * as iso2768_1Tables from './iso-2768-1/tables.ts';
import { iso2768_2 } from './iso-2768-2/standard.ts';
import * as iso2768_2Tables from './iso-2768-2/tables.ts';
import { iso2903 } from './iso-2903/standard.ts';
import * as iso2903Tables from './iso-2903/tables.ts';
import { iso2904 } from './iso-2904/standard.ts';
import * as iso2904Tables from './iso-2904/tables.ts';
import type { Clause, Standard } from './standard.ts';
import type { Table } from './table.ts';
import { conventions } from './toltrace/standard.ts';

export const standards: readonly Standard[] = [
  din13_14,
  iso965_1,
  iso261,
  iso68_1,
  din513_3,
  din513_1,
  iso2903,
  iso2904,
  iso286_1,
  iso2768_1,
  iso2768_2,
  din323_1,
  conventions,
];

export const clauses: readonly Clause[] = standards.flatMap((standard) => Object.values(standard.clauses));

export const tables: readonly Table[] = [
  din13_14Tables,
  iso965_1Tables,
  iso261Tables,
  din513_3Tables,
  iso2903Tables,
  iso2904Tables,
  iso286_1Tables,
  iso2768_1Tables,
  iso2768_2Tables,
  din323_1Tables,
]
  .flatMap((module): Table[] => Object.values(module))
  .sort((a, b) => clauses.indexOf(a.clause) - clauses.indexOf(b.clause));
