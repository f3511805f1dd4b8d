import Papa from 'papaparse';
import { cellsOf, type Value } from './columns.ts';
import type { Report } from './report.ts';

// A spreadsheet set to another delimiter also starts a cell after a semicolon, a tab or a line break.
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** An apostrophe keeps text from running as a formula. Numbers stay numbers, negative ones too. */
function defused(cell: Value): Value {
  return typeof cell === 'string' ? cell.replace(/[^\P{Cc}\t\n]/gu, ' ').replace(FORMULA_START, "$1'") : cell;
}

/** RFC 4180, with the byte-order mark without which Excel garbles Ø and ±. */
export function csvReport(report: Report): string {
  return `\ufeff${Papa.unparse(cellsOf(report).map((cells) => cells.map(defused)))}\r\n`;
}
