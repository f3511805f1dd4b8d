import { attempt, Refusal } from '../../trace/refusal.ts';
import { type GeneralNote, noteText } from '../general-note.ts';
import { NOTE_WORDS } from '../tokens/words/notes.ts';
import { Cursor } from './cursor.ts';
import { type Draft, standard, standardNumber } from './note-standard.ts';
import { titleBlockLine } from './title-block.ts';

function line(cursor: Cursor, draft: Draft): boolean {
  const found = titleBlockLine(cursor, draft.lines.at(-1));
  return found !== undefined && draft.lines.push(found) > 0;
}

/** unit = ["in"] ("mm" | "inches") */
function unit(cursor: Cursor, draft: Draft): boolean {
  if (cursor.sees('INCH') && ['INCH', 'MM'].includes(cursor.peek(1).symbol)) cursor.take('INCH');
  const found = cursor.take('MM', 'INCH') && (cursor.peek(-1).symbol === 'MM' ? 'mm' : 'in');
  draft.unit ??= found;
  return found !== undefined;
}

/** note = { standard [classes] | title-block line | unit | label }. Any other word could change a tolerance. */
export function readGeneralNote(text: string): GeneralNote {
  const cursor = new Cursor(text, 'note', NOTE_WORDS);
  const draft: Draft = { standard: 'ISO 2768', envelope: false, lines: [], equivalents: [], unused: [] };
  while (
    standard(cursor, draft) ||
    line(cursor, draft) ||
    unit(cursor, draft) ||
    cursor.take('LABEL', 'FILLER', '/', ',', ';', ':', '.', '-', '|', '(', ')', '&')
  );
  // A unit that heads the lines after it looks just like one that ends the line before it.
  const units = cursor.tokens.filter(
    ({ symbol }, at) => symbol === 'MM' || (symbol === 'INCH' && cursor.tokens[at + 1]?.symbol !== 'MM'),
  );
  if (new Set(units.map(({ symbol }) => symbol)).size > 1) {
    throw cursor.refusal(0, 'The note names both millimetres and inches. Give the tolerances for one.');
  }
  const setsTolerances = draft.linear !== undefined || draft.geometric !== undefined || draft.lines.length > 0;
  if (setsTolerances && cursor.sees('end')) return draft;
  if (setsTolerances)
    throw cursor.unreadable('It could change a tolerance, so it is not passed over.', [noteText(draft)]);
  const written = text.trim();
  throw new Refusal(
    'UNREADABLE',
    `"${written}" is not a general-tolerance note, such as "ISO 2768-mK" or "X.X ±0.2 X.XX ±0.05".`,
    {
      guesses: [`ISO 2768-${written}`, written.replace(/^.*?(?=2768)/, '')],
      place: cursor.placeOf(cursor.at, cursor.last),
    },
  );
}

/** Whether a text of unknown kind is meant as a note. "0.00 ±0.05" alone is a coordinate. */
export function startsAsNote(text: string): boolean {
  const cursor = attempt(() => new Cursor(text, 'note', NOTE_WORDS));
  if (cursor instanceof Refusal) return false;
  if (cursor.ahead(() => cursor.letters('DCTG', 'CT') && cursor.sees('number'))) return true;
  if (cursor.take('PUBLISHER', 'LABEL')) return !cursor.isInsideWord;
  if (cursor.sees('number')) {
    if (
      cursor.ahead(
        () => standardNumber(cursor) && cursor.take('-') && cursor.sees('letter', 'FINE', 'MEDIUM', 'COARSE'),
      )
    )
      return true;
    return (
      titleBlockLine(cursor, undefined) !== undefined &&
      (cursor.take(',', ';') || true) &&
      titleBlockLine(cursor, undefined) !== undefined
    );
  }
  return !/^\s*(∠|X\s*[-+]\s*\d)/.test(text) && titleBlockLine(cursor, undefined) !== undefined;
}
