import { HEADER_ROWS, LONGEST_WORD } from './limits.ts';
import { SheetError } from './sheet-error.ts';
import { normalised } from './unicode.ts';

export type Column = 'id' | 'callout' | 'measured' | 'diameter' | 'length';

/** Each column's headings, best first. "Merkmal" is the callout only in a sheet that has no "Sollmaß". */
const HEADINGS: Readonly<Record<Column, readonly RegExp[]>> = {
  id: [/^id$/, /^(#|no|nr|number|nummer|(item|balloon|ballon|pos|position|char|lfd|merkmals?)(no|nr|number)?)$/],
  callout: [
    /^(callouts?|zeichnungsangabe)$/,
    /^(spec|specification|requirement|angabe|vorgabe|spezifikation|anforderung|soll(mass|wert)?|pruefmass)$/,
    /^(nominal|dimension|nennmass|mass|bemassung)$/,
    /^(characteristic|designation|merkmal|pruefmerkmal|bezeichnung)$/,
  ],
  measured: [/^((measured|actual)(value)?|measurement|reading|ist(mass|wert)?|messwert|gemessen)$/],
  diameter: [/^((thread)?diameter|(gewinde)?durchmesser)$/],
  length: [/^((reference)?length|(bezugs|nenn)?laenge)$/],
};

const OTHER_UNIT = /[\s_([/](in|inch|inches|zoll|[µμu]m|cm|m|thou|mil)[)\]]?$/i;

/** A word without its case, umlauts and punctuation. What is too long for a word stays as it is. */
export function fold(text: string): string {
  const spelt: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };
  // Measured before and after, as one character can normalise to eighteen.
  const word = text.length > LONGEST_WORD ? text : normalised(text, 'NFKC');
  if (word.length > LONGEST_WORD) return text;
  return word
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => spelt[letter] ?? letter)
    .replace(/[^\p{L}\p{N}#]/gu, '');
}

function headingKey(heading: string): string {
  if (heading === '' || heading.length > LONGEST_WORD) return '';
  return fold(heading.replace(OTHER_UNIT, '')).replace(/(in)?mm(deg|grad)?$/, '');
}

function placesOf(column: Column, cells: readonly string[]): number[] {
  const keys = cells.map((cell) => headingKey(cell.trim()));
  const ranks = HEADINGS[column].map((heading) => keys.flatMap((key, at) => (heading.test(key) ? [at] : [])));
  return ranks.find((places) => places.length > 0) ?? [];
}

export function hasColumn(column: Column, cells: readonly string[]): boolean {
  return placesOf(column, cells).length > 0;
}

/** The index of the header, or -1. Two columns are asked for, so that a word in a title cannot pass for it. */
export function findHeader(rows: readonly (readonly string[])[]): number {
  return rows.slice(0, HEADER_ROWS).findIndex((cells) => hasColumn('callout', cells) && hasColumn('measured', cells));
}

/** The index of the first row with either of the two columns, or -1. */
export function findPartOfHeader(rows: readonly (readonly string[])[]): number {
  return rows.slice(0, HEADER_ROWS).findIndex((cells) => hasColumn('callout', cells) || hasColumn('measured', cells));
}

export type Places = Partial<Record<Column, number>>;

export function placeColumns(header: readonly string[], row: number): Places {
  const places: Places = {};
  for (const column of Object.keys(HEADINGS) as Column[]) {
    const found = placesOf(column, header);
    const names = found.map((at) => `"${header[at]}"`).join(' and ');
    // A second label does no harm: it is kept as an extra column.
    if (found.length > 1 && column !== 'id') {
      throw new SheetError(`Row ${row}: ${names} could each be the ${column} column. Rename all but one.`);
    }
    if (found.some((at) => OTHER_UNIT.test(header[at] ?? ''))) {
      throw new SheetError(`Row ${row}: the column ${names} is not in millimetres. Convert it to mm.`);
    }
    places[column] = found[0];
  }
  return places;
}
