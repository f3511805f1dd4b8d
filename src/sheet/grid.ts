/** The cells of a file as text, empty rows included, so that an index gives the row number a spreadsheet shows. */
export interface Grid {
  readonly rows: readonly (readonly string[])[];
  /** Absent for a workbook, whose cells cannot slip into the next column. */
  readonly delimiter?: string;
  /** Cells that a workbook holds as numbers, whose decimal mark is not in doubt, as "row:column" from 0. */
  readonly numeric?: ReadonlySet<string>;
}
