import { FileError } from '../../file-error.ts';
import type { Cell, Fill, Grid } from '../grid.ts';
import { HEADER_ROWS } from '../table/layout/header.ts';
import type { Attributes, XmlVisitor } from '../xml.ts';
import { DAMAGED, SAVE_AGAIN } from './archive.ts';
import { type Run, RunReader, textOf } from './rich-text.ts';
import type { Style } from './styles.ts';

export interface Workbook {
  readonly strings: readonly Run[][];
  readonly styleAt: (index: number) => Style;
  readonly fill: Fill;
}

interface Stored {
  readonly attributes: Attributes;
  value?: string;
  hasFormula?: boolean;
}

function damaged(cause: string): FileError {
  return new FileError(`${DAMAGED}: ${cause}. ${SAVE_AGAIN}`);
}

function placeOf(address: string): [row: number, column: number] {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,9})$/.exec(address) ?? [];
  if (!letters) throw damaged(`"${address.slice(0, 20)}" is not the address of a cell`);
  return [Number(digits) - 1, [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

/** An error, or a formula with no saved value, is text: as an empty cell it would pass for "not measured". */
function shownIn({ attributes, value = '', hasFormula }: Stored, inline: Run[], { strings, styleAt }: Workbook): Cell {
  const [type = 'n', { format, isStruck }] = [attributes.t, styleAt(Number(attributes.s ?? 0))];
  if (type === 'e') return { text: value || '#ERROR' };
  if (hasFormula && value === '' && type !== 'str' && inline.length === 0)
    return { text: '#FORMULA WITH NO SAVED VALUE' };
  if (type === 'd') return { text: value, is: 'date' };
  if (type === 'n' && value.trim() !== '') {
    const cell = Number.isFinite(Number(value)) ? format.number(Number(value)) : { text: value };
    return isStruck ? { text: cell.text, is: 'struck' } : cell;
  }
  const text = type === 'b' ? String(value === '1') : value;
  const runs = type === 'inlineStr' ? inline : type === 's' && value !== '' ? strings[Number(value)] : [{ text }];
  if (!runs) throw damaged('a cell points to a text that is missing');
  const shown = textOf(runs, isStruck);
  return { text: shown.text && format.text(shown.text), is: shown.isStruck ? 'struck' : undefined };
}

/** Rows that are merged share their cell. Columns do not: a reading merged across two is still one. */
function merge(rows: Cell[][], range: string, fill: Fill): void {
  const [from = '', to = from] = range.split(':');
  const [[top, column], [bottom]] = [placeOf(from), placeOf(to)];
  const first = rows[top]?.[column];
  for (let row = top + 1; first?.text && row <= bottom && row < rows.length; row++) {
    fill(rows, row, column, first.text);
    (rows[row] as Cell[])[column] = { ...first, isMerged: true };
  }
}

/** Reads a worksheet as `visitor` is walked over it. The rest is passed over if `isWanted` turns its top down. */
export function worksheetReader(
  workbook: Workbook,
  isWanted: (top: Grid) => boolean,
): { visitor: XmlVisitor; grid: Grid } {
  const [rows, runs] = [[] as Cell[][], new RunReader()];
  let [row, column] = [-1, -1];
  let stored: Stored | undefined;
  let wanted: boolean | undefined;
  const open: XmlVisitor['open'] = (name, attributes, path) => {
    if (wanted === false) return;
    if (stored) {
      stored.hasFormula ||= name === 'f';
      runs.open(name, attributes);
    } else if (name === 'row' && path[1] === 'sheetData') {
      [row, column] = [Number(attributes.r) >= 1 ? Math.floor(Number(attributes.r)) - 1 : row + 1, -1];
    } else if (name === 'c' && path[1] === 'sheetData') {
      [row, column] = attributes.r ? placeOf(attributes.r) : [Math.max(row, 0), column + 1];
      if (row > HEADER_ROWS) wanted ??= isWanted({ rows });
      if (wanted !== false) stored = { attributes };
    } else if (name === 'mergeCell') merge(rows, attributes.ref ?? '', workbook.fill);
  };
  const close: XmlVisitor['close'] = (name, text, path) => {
    if (!stored) return;
    if (name === 'v') stored.value = text;
    if (name !== 'c') return runs.close(name, text, path);
    const cell = shownIn(stored, runs.take(), workbook);
    stored = undefined;
    if (cell.text === '') return;
    if (rows[row]?.[column]?.text) throw damaged(`a cell of row ${row + 1} is given twice`);
    workbook.fill(rows, row, column, cell.text, cell.is);
  };
  return { visitor: { open, close }, grid: { rows } };
}
