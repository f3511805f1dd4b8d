import Papa from 'papaparse';
import { type Report, type ReportRow, remarksOn } from './report.ts';

type Cell = string | number | null;

const COLUMNS: Readonly<Record<string, (row: ReportRow) => Cell>> = {
  id: (row) => row.id,
  callout: (row) => row.callout,
  diameter: (row) => row.diameter,
  length: (row) => row.lengthMm,
  unit: (row) => row.unit,
  min: (row) => row.min,
  max: (row) => row.max,
  measured: (row) => row.measured,
  margin: (row) => row.margin,
  tolerance_used_percent: (row) => row.toleranceUsedPercent,
  outcome: (row) => row.outcome,
  remarks: (row) => remarksOn(row).join(' '),
  clauses: (row) => row.clauses.join(' | '),
};

// A spreadsheet set to another delimiter also starts a cell after a semicolon, a tab or a line break.
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** An apostrophe keeps text from running as a formula. Numbers stay numbers, negative ones too. */
function defused(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.replace(/[^\P{Cc}\t\n]/gu, ' ').replace(FORMULA_START, "$1'") : cell;
}

/** RFC 4180, with the byte-order mark without which Excel garbles Ø and ±. */
export function csvReport({ characteristics, extraColumns }: Report): string {
  const own = Object.keys(COLUMNS);
  const header = [...own, ...extraColumns.map((name) => (own.includes(name) ? `${name} (sheet)` : name))];
  const rows = characteristics.map((row) => [
    ...Object.values(COLUMNS).map((cell) => cell(row)),
    ...extraColumns.map((heading) => row.extra[heading] ?? ''),
  ]);
  return `\ufeff${Papa.unparse([header, ...rows].map((cells) => cells.map(defused)))}\r\n`;
}
