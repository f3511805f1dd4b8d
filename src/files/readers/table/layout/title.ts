import type { Skipped, SkippedKind } from '../../../../inspection/model.ts';
import { LONGEST_WORD, lookUp } from '../../../../notation/cells/fold.ts';
import { phrasesOf, readLabel } from '../../../../notation/remarks/labels.ts';
import { unitOfAllLengths } from '../../../../notation/remarks/mentioned-units.ts';
import { type Cells, textsOf } from '../../grid.ts';

/** The unit of length in a row such as "Units: inch" or "All dimensions in mm". */
export function unitStatedIn(cells: Cells): string | undefined {
  return unitOfAllLengths(cells.flatMap(({ text }) => (text && text.length <= 2 * LONGEST_WORD ? text : [])).join(' '));
}

/** The filled ones of rows that follow one another from the index `first`. */
export function skippedRows(kind: SkippedKind, rows: readonly Cells[], first = 0, opening = 'Row'): Skipped[] {
  return rows.flatMap((written, at) => {
    const cells = textsOf(written);
    const row = first + at + 1;
    return cells.some(Boolean) ? { kind, place: `${opening} ${row}`, row, cells } : [];
  });
}

const factNamed = lookUp({
  'Part number': 'part number | part no | part # | p/n | sachnummer | teilenummer | 品番',
  'Part name': 'part name | benennung | 品名',
  Drawing: 'drawing | drawing no | drawing number | dwg no | zeichnung | zeichnungsnummer | 图号 | 図番',
  Revision: 'revision | rev | rev number | part revision | drawing revision',
  'Serial number': 'serial | serial no | serial number | ser number | s/n | seriennummer',
  Lot: 'lot | lot no | lot number | batch | batch no | batch number | charge',
  'Report number': 'report no | report number | fair number | fair identifier | prüfbericht nr',
  'Report date': 'date | report date | inspection date | prüfdatum',
});

/** What the labelled fields of a title say of the part and the report. */
export function factsIn(skipped: readonly Skipped[]): Record<string, string> {
  const facts: Record<string, string> = {};
  for (const { kind, cells } of skipped) {
    if (kind !== 'TITLE') continue;
    for (const { label, text } of phrasesOf(cells.map((cell) => cell.replace(/ +:/, ':')))) {
      const name = factNamed(label.replace(/^\d{1,2}\. ?/, ''));
      const value = (text.startsWith(`${label}:`) ? text.slice(label.length + 1) : text).trim();
      const isNextLabel = readLabel(value) !== undefined || value.endsWith(':') || /^\d{1,2}\. \p{L}/u.test(value);
      if (name && value && value.length <= LONGEST_WORD && !isNextLabel) facts[name] ??= value;
    }
  }
  return facts;
}
