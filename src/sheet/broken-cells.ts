import type { WorksheetCell } from './worksheet-cells.ts';

/**
 * The xlsx library gives an error such as #DIV/0!, or a formula with no saved value, as an empty cell, which would
 * pass for "not measured". This turns them into text, so that their rows are refused with the cause.
 */
export function shownIfBroken(cell: WorksheetCell): WorksheetCell {
  const isUnsaved = cell.hasFormula && cell.value === '' && cell.type !== 'str';
  if (cell.type !== 'e' && !isUnsaved) return cell;
  return { ...cell, type: 'str', value: cell.value || '#FORMULA WITH NO SAVED VALUE' };
}
