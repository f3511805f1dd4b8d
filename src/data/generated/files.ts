// Written by scripts/list-standards.ts.
import * as asme_b1_1_standard from '../asme-b1-1/standard.ts';
import * as asme_b1_20_1_standard from '../asme-b1-20-1/standard.ts';
import * as din_13_14_standard from '../din-13-14/standard.ts';
import * as din_323_1_standard from '../din-323-1/standard.ts';
import * as din_513_1_standard from '../din-513-1/standard.ts';
import * as din_513_3_standard from '../din-513-3/standard.ts';
import * as din_7168_standard from '../din-7168/standard.ts';
import * as gb_t_1804_standard from '../gb-t-1804/standard.ts';
import * as gost_30893_1_standard from '../gost-30893-1/standard.ts';
import * as iso_7_1_standard from '../iso-7-1/standard.ts';
import * as iso_68_1_standard from '../iso-68-1/standard.ts';
import * as iso_228_1_standard from '../iso-228-1/standard.ts';
import * as iso_261_standard from '../iso-261/standard.ts';
import * as iso_286_1_standard from '../iso-286-1/standard.ts';
import * as iso_965_1_standard from '../iso-965-1/standard.ts';
import * as iso_965_4_standard from '../iso-965-4/standard.ts';
import * as iso_965_5_standard from '../iso-965-5/standard.ts';
import * as iso_1502_standard from '../iso-1502/standard.ts';
import * as iso_2768_1_standard from '../iso-2768-1/standard.ts';
import * as iso_2768_2_standard from '../iso-2768-2/standard.ts';
import * as iso_2902_standard from '../iso-2902/standard.ts';
import * as iso_2903_standard from '../iso-2903/standard.ts';
import * as iso_2904_standard from '../iso-2904/standard.ts';
import * as iso_8062_3_standard from '../iso-8062-3/standard.ts';
import * as iso_13920_standard from '../iso-13920/standard.ts';
import * as toltrace_standard from '../toltrace/standard.ts';
import * as asme_b1_1_tables from '../asme-b1-1/tables.ts';
import * as asme_b1_20_1_tables from '../asme-b1-20-1/tables.ts';
import * as din_13_14_tables from '../din-13-14/tables.ts';
import * as din_323_1_tables from '../din-323-1/tables.ts';
import * as din_513_3_tables from '../din-513-3/tables.ts';
import * as din_7168_tables from '../din-7168/tables.ts';
import * as gb_t_1804_tables from '../gb-t-1804/tables.ts';
import * as iso_7_1_tables from '../iso-7-1/tables.ts';
import * as iso_228_1_tables from '../iso-228-1/tables.ts';
import * as iso_261_tables from '../iso-261/tables.ts';
import * as iso_286_1_tables from '../iso-286-1/tables.ts';
import * as iso_965_1_tables from '../iso-965-1/tables.ts';
import * as iso_965_4_tables from '../iso-965-4/tables.ts';
import * as iso_965_5_tables from '../iso-965-5/tables.ts';
import * as iso_1502_tables from '../iso-1502/tables.ts';
import * as iso_2768_1_tables from '../iso-2768-1/tables.ts';
import * as iso_2768_2_tables from '../iso-2768-2/tables.ts';
import * as iso_2902_tables from '../iso-2902/tables.ts';
import * as iso_2903_tables from '../iso-2903/tables.ts';
import * as iso_2904_tables from '../iso-2904/tables.ts';
import * as iso_8062_3_tables from '../iso-8062-3/tables.ts';
import * as iso_13920_tables from '../iso-13920/tables.ts';
import * as toltrace_tables from '../toltrace/tables.ts';

export const STANDARD_FILES = {
  'asme-b1-1/standard.ts': asme_b1_1_standard,
  'asme-b1-20-1/standard.ts': asme_b1_20_1_standard,
  'din-13-14/standard.ts': din_13_14_standard,
  'din-323-1/standard.ts': din_323_1_standard,
  'din-513-1/standard.ts': din_513_1_standard,
  'din-513-3/standard.ts': din_513_3_standard,
  'din-7168/standard.ts': din_7168_standard,
  'gb-t-1804/standard.ts': gb_t_1804_standard,
  'gost-30893-1/standard.ts': gost_30893_1_standard,
  'iso-7-1/standard.ts': iso_7_1_standard,
  'iso-68-1/standard.ts': iso_68_1_standard,
  'iso-228-1/standard.ts': iso_228_1_standard,
  'iso-261/standard.ts': iso_261_standard,
  'iso-286-1/standard.ts': iso_286_1_standard,
  'iso-965-1/standard.ts': iso_965_1_standard,
  'iso-965-4/standard.ts': iso_965_4_standard,
  'iso-965-5/standard.ts': iso_965_5_standard,
  'iso-1502/standard.ts': iso_1502_standard,
  'iso-2768-1/standard.ts': iso_2768_1_standard,
  'iso-2768-2/standard.ts': iso_2768_2_standard,
  'iso-2902/standard.ts': iso_2902_standard,
  'iso-2903/standard.ts': iso_2903_standard,
  'iso-2904/standard.ts': iso_2904_standard,
  'iso-8062-3/standard.ts': iso_8062_3_standard,
  'iso-13920/standard.ts': iso_13920_standard,
  'toltrace/standard.ts': toltrace_standard,
};

export const TABLE_FILES = {
  'asme-b1-1/tables.ts': asme_b1_1_tables,
  'asme-b1-20-1/tables.ts': asme_b1_20_1_tables,
  'din-13-14/tables.ts': din_13_14_tables,
  'din-323-1/tables.ts': din_323_1_tables,
  'din-513-3/tables.ts': din_513_3_tables,
  'din-7168/tables.ts': din_7168_tables,
  'gb-t-1804/tables.ts': gb_t_1804_tables,
  'iso-7-1/tables.ts': iso_7_1_tables,
  'iso-228-1/tables.ts': iso_228_1_tables,
  'iso-261/tables.ts': iso_261_tables,
  'iso-286-1/tables.ts': iso_286_1_tables,
  'iso-965-1/tables.ts': iso_965_1_tables,
  'iso-965-4/tables.ts': iso_965_4_tables,
  'iso-965-5/tables.ts': iso_965_5_tables,
  'iso-1502/tables.ts': iso_1502_tables,
  'iso-2768-1/tables.ts': iso_2768_1_tables,
  'iso-2768-2/tables.ts': iso_2768_2_tables,
  'iso-2902/tables.ts': iso_2902_tables,
  'iso-2903/tables.ts': iso_2903_tables,
  'iso-2904/tables.ts': iso_2904_tables,
  'iso-8062-3/tables.ts': iso_8062_3_tables,
  'iso-13920/tables.ts': iso_13920_tables,
  'toltrace/tables.ts': toltrace_tables,
};
