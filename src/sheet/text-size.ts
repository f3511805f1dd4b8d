import type { Grid } from './grid.ts';
import { checkLimit, SHEET_LIMITS, tally } from './limits.ts';

/** The length of a text in a JSON report, where a control character takes six. */
export function writtenLength(text: string): number {
  return text === '' ? 0 : JSON.stringify(text).length - '""'.length;
}

/** A workbook stores a repeated text once, so the size of the file does not bound that of its cells. */
export function checkTextSize(grids: readonly Grid[]): void {
  const countText = tally(SHEET_LIMITS.text, 'The file');
  for (const { rows } of grids) {
    for (const [at, cells] of rows.entries()) {
      for (const cell of cells) {
        checkLimit(cell.length, SHEET_LIMITS.cellLength, `Row ${at + 1}`);
        countText(writtenLength(cell));
      }
    }
  }
}
