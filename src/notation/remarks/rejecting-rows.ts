import { readLabel } from './labels.ts';
import { standingsIn } from './rejections.ts';
import { readVerdict } from './verdict-words.ts';

function loneVerdictAt(cells: readonly string[] | undefined, column: number): string | undefined {
  const words = cells?.filter((text) => /\p{L}{2}/u.test(text)) ?? [];
  return words.length === 1 && words[0] === cells?.[column] ? readVerdict(words[0] as string) : undefined;
}

/** A tick, a yes or a count other than zero. */
function affirms(text: string): boolean {
  return /^([x☒☑✓✔✗✘■●]|yes|ja|0*[1-9]\d*)$/i.test(text);
}

/** Whether the word heads a column: its row has only words, and the next one has ticks or counts. */
function isHeading(cells: readonly string[], below: readonly string[] = [], column: number): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length < 2 || filled.some((text) => /\d/.test(text)) || !readVerdict(cells[column] ?? '')) return false;
  const label = readLabel(cells.findLast((text, at) => text && at < column) ?? '');
  return label !== 'RESULT' && /^([x☒☑✓✔☐□]|\d*)$/i.test(below[column] ?? '') && below.some(affirms);
}

/** "Judgement" or "OK?" among other headings. A no or a cross below it rejects. */
function headsVerdicts(cells: readonly string[], column: number): boolean {
  const text = cells[column] ?? '';
  const isQuestion = text.endsWith('?') && readVerdict(text) === 'PASS';
  return column > 0 && (isQuestion || readLabel(text) === 'RESULT') && !cells.some((other) => /^\W?\d/.test(other));
}

/**
 * The indexes of the rows that reject the part, among rows that follow one another. A word with no answer beside it may
 * head a column of ticks or counts, or be one of several choices that stand one below the other.
 */
export function rejectingRows(rows: readonly (readonly string[])[]): number[] {
  const found: number[] = [];
  const headed = new Set<number>();
  const ofVerdicts = new Set<number>();
  for (const [at, cells] of rows.entries()) {
    let isRejected = false;
    for (const [column, text] of cells.entries()) {
      if (ofVerdicts.has(column) && /^(no|n|nein|нет|否|×)$/i.test(text)) isRejected = true;
      else if (headsVerdicts(cells, column)) ofVerdicts.add(column);
      else if (text && !readVerdict(text)) ofVerdicts.delete(column);
      if (!headed.has(column) || text === '') continue;
      if (affirms(text)) isRejected = true;
      else if (!/^[0☐□-]$/.test(text)) headed.delete(column);
    }
    const isListed = (column: number): boolean =>
      loneVerdictAt(cells, column) !== undefined &&
      [-2, -1, 1, 2].some((step) => loneVerdictAt(rows[at + step], column) === 'PASS');
    const isUnanswered = !cells.some(affirms);
    for (const { standing, cell } of standingsIn(cells)) {
      if (standing === 'harmless') continue;
      if (isUnanswered && isListed(cell)) continue;
      if (standing === 'printed' || (isUnanswered && isHeading(cells, rows[at + 1], cell))) headed.add(cell);
      else isRejected = true;
    }
    if (isRejected) found.push(at);
  }
  return found;
}
