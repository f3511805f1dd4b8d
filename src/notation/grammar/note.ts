import { attempt, Refusal } from '../../trace/refusal.ts';
import { type GeneralNote, noteText, type TitleBlockLine } from '../general-note.ts';
import { NOTE_WORDS } from '../tokens/words/notes.ts';
import { whole } from './amounts.ts';
import { Cursor } from './cursor.ts';
import { titleBlockLine } from './title-block.ts';

type Draft = { -readonly [Key in keyof GeneralNote]: GeneralNote[Key] } & { lines: TitleBlockLine[]; unused: string[] };

const CLASS_WORDS = { FINE: 'f', MEDIUM: 'm', COARSE: 'c', VERY_COARSE: 'v' } as const;
const SAME_VALUES: readonly string[] = ['B0405', 'B0419'];
const NOT_HELD: readonly string[] = ['7168', '22081'];
/** Principles, symbols, edges, texture and notices: none of them gives a size a tolerance. */
const WITHOUT_TOLERANCES: readonly string[] =
  '8015 14405 1101 5459 1302 21920 13715 6784 128 129 286 16016 Y14.5'.split(' ');

/** standard = { publisher } [letter] number [part] [year]. Gives its number. */
function standardNumber(cursor: Cursor): string | undefined {
  return cursor.optional(() => {
    const from = cursor.at;
    while (cursor.take('PUBLISHER')) cursor.take('/', '-');
    const series = cursor.at > from ? (cursor.letters('B', 'Y')?.toUpperCase() ?? '') : '';
    const number = cursor.take('number')?.text;
    if (!number || (cursor.at === from + 1 && number !== '2768')) return undefined;
    if (series === 'Y') cursor.letters('M');
    cursor.optional(() => (cursor.take('-', 'PART') ?? cursor.letters('T')) && [1, 2].includes(whole(cursor) ?? 0));
    cursor.optional(() => {
      const isYear = cursor.take(':', '-') && (whole(cursor) ?? 0) > 1900;
      if (isYear) cursor.optional(() => cursor.take('-') && whole(cursor));
      return isYear;
    });
    return series + number;
  });
}

/** classes = [f | m | c | v | word] [H | K | L] ["E"], with any dashes. The parts share no letter, so case is free. */
function classes(cursor: Cursor, draft: Draft): void {
  const next = <Result>(production: () => Result | undefined): Result | undefined =>
    cursor.optional(() => {
      while (cursor.take('-', 'FILLER', ':', '('));
      const found = production();
      cursor.take(')');
      return found;
    });
  const inWords = (): string | undefined =>
    CLASS_WORDS[cursor.take('FINE', 'MEDIUM', 'COARSE', 'VERY_COARSE')?.symbol as keyof typeof CLASS_WORDS];
  const from = cursor.at;
  const linear = next(() => inWords() ?? cursor.letters('F', 'M', 'C', 'V')?.toLowerCase());
  next(() => (linear && inWords() === linear ? true : undefined));
  const geometric = next(() => cursor.letters('H', 'K', 'L')?.toUpperCase());
  const envelope = next(() => cursor.letters('E')) !== undefined;
  if ((!linear && !geometric) || cursor.isInsideWord) {
    cursor.at = from;
    while (cursor.take('-'));
    const start = cursor.at;
    while (cursor.take('letter', 'number'));
    const letters = cursor.written(start);
    const cause = letters ? `"${letters}" is no class of ISO 2768` : 'The note names no class';
    throw cursor.refusal(
      start,
      `${cause}: write f, m, c or v, then H, K or L, or just one of them.`,
      letters ? [[...letters].reverse().join('')] : ['-m', '-mK'],
    );
  }
  if (
    (linear && draft.linear && linear !== draft.linear) ||
    (geometric && draft.geometric && geometric !== draft.geometric)
  ) {
    throw cursor.refusal(
      from,
      'The note names two classes for the same features. Give the one that holds for these callouts.',
    );
  }
  Object.assign(draft, {
    linear: linear ?? draft.linear,
    geometric: geometric ?? draft.geometric,
    envelope: envelope || draft.envelope,
  });
}

function standard(cursor: Cursor, draft: Draft): boolean {
  const from = cursor.at;
  const number = standardNumber(cursor);
  if (!number) return false;
  const name = cursor.written(from);
  if (WITHOUT_TOLERANCES.includes(number)) return draft.unused.push(name) > 0;
  if (number !== '2768' && !SAME_VALUES.includes(number)) {
    const isKnown = NOT_HELD.includes(number);
    const cause = isKnown ? 'does not have the values of ISO 2768' : 'may set tolerances';
    throw cursor.refusal(
      from,
      `${name} ${cause}, and toltrace does not hold it.`,
      [],
      isKnown ? 'UNSUPPORTED' : 'UNREADABLE',
    );
  }
  if (number !== '2768') draft.equivalent = name;
  classes(cursor, draft);
  return true;
}

function line(cursor: Cursor, draft: Draft): boolean {
  const found = titleBlockLine(cursor, draft.lines.at(-1));
  return found !== undefined && draft.lines.push(found) > 0;
}

/** unit = ["in"] ("mm" | "inches") */
function unit(cursor: Cursor, draft: Draft): boolean {
  if (cursor.sees('INCH') && ['INCH', 'MM'].includes(cursor.peek(1).symbol)) cursor.take('INCH');
  const from = cursor.at;
  const found = cursor.take('MM', 'INCH') && (cursor.peek(-1).symbol === 'MM' ? 'mm' : 'in');
  if (found && draft.unit && found !== draft.unit)
    throw cursor.refusal(from, 'The note names both millimetres and inches. Give the tolerances for one.');
  draft.unit ??= found;
  return found !== undefined;
}

/** note = { standard [classes] | title-block line | unit | label }. Any other word could change a tolerance. */
export function readGeneralNote(text: string): GeneralNote {
  const cursor = new Cursor(text, 'note', NOTE_WORDS);
  const draft: Draft = { envelope: false, lines: [], unused: [] };
  while (
    standard(cursor, draft) ||
    line(cursor, draft) ||
    unit(cursor, draft) ||
    cursor.take('LABEL', 'FILLER', '/', ',', ';', ':', '.', '-', '|', '(', ')', '&')
  );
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
