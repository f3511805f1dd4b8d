import type { Cells } from '../../grid.ts';
import { LONGEST_WORD } from '../words/fold.ts';
import { isLength, unitOf } from '../words/values.ts';

const STATED_UNIT =
  /(?:\b(?:units?|einheit)|単位|单位|단위)[ :=：]+(\S+)|\b(?:dimensions|values|maße)(?: are)? in (\S+)/i;

function textOf(cells: Cells): string {
  return cells.flatMap(({ text }) => (text && text.length <= 2 * LONGEST_WORD ? text : [])).join(' ');
}

/** The unit of length in a line such as "Units: inch" or "All dimensions in mm". */
export function unitStatedIn(cells: Cells): string | undefined {
  const [, labelled, worded] = STATED_UNIT.exec(textOf(cells)) ?? [];
  const unit = unitOf(labelled ?? worded ?? '');
  return isLength(unit) ? unit : undefined;
}

export function noteStatedIn(rows: readonly Cells[]): string | undefined {
  return /ISO ?2768(?:-1)?[ -]*[fmcv][HKL]?\b/i.exec(rows.map(textOf).join('\n'))?.[0];
}
