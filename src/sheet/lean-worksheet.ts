import { shownIfBroken } from './broken-cells.ts';
import { watchExtent } from './extent.ts';
import type { Tally } from './limits.ts';
import { cellsOf } from './worksheet-cells.ts';

const ADDRESS = /^([A-Z]{1,3})([1-9]\d*)$/;

function placeOf(address: string): [row: number, column: number] {
  const [, letters, row] = ADDRESS.exec(address) ?? [];
  if (!letters) throw new Error('A cell has no address.');
  return [Number(row), [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0)];
}

/** A worksheet with nothing but its filled cells, so that formatting costs nothing however far it reaches. */
export function leanWorksheet(xml: string, countCells: Tally, countElements: Tally): string {
  const extent = watchExtent('A worksheet');
  const pieces: string[] = [];
  let [lastRow, lastColumn] = [0, 0];
  for (const cell of cellsOf(xml, countElements)) {
    const { address, type, style, value } = shownIfBroken(cell);
    if (value === '') continue;
    const [row, column] = placeOf(address);
    if (row < lastRow || (row === lastRow && column <= lastColumn)) throw new Error('A cell is out of order.');
    // Nothing may be copied that the library could read as markup.
    if (!/^\w+$/.test(type) || !/^\d*$/.test(style)) throw new Error('A cell has a strange type or style.');
    extent.reach(row, column);
    if (row > lastRow) pieces.push(`${lastRow > 0 ? '</row>' : ''}<row r="${row}">`);
    pieces.push(`<c r="${address}" t="${type === 'inlineStr' ? 'str' : type}" s="${style}"><v>${value}</v></c>`);
    [lastRow, lastColumn] = [row, column];
  }
  countCells(extent.cells());
  return `<worksheet><sheetData>${pieces.join('')}${lastRow > 0 ? '</row>' : ''}</sheetData></worksheet>`;
}
