import type { Cells } from '../../grid.ts';
import { LONGEST_WORD } from '../words/fold.ts';
import { amountIn, plain } from '../words/numbers.ts';
import { isLength, unitOf } from '../words/values.ts';
import type { Table } from './table.ts';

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

const GENERAL =
  /unless (otherwise|noted|specified|stated)|(general|default|block|standard) tol|untoleranced|^tolerances?\b|^toleranz(en|klasse)?\b|allgemeintol|freimaß|ohne toleranz|tolérances? générales?|未注|普通公差|一般公差|일반 ?공차|неуказанн|(^|[\s:])[X0#]?[.,][X#]+ ?[=:]? ?±/i;
const CLASS = '(sehr grob|very coarse|fine?|fein|medium|mittel|coarse|grob|sg|[fmcvg](?=[HKL]?\\b))';
/** The other standards have the classes of ISO 2768-1; DIN 7168 shares only the two finer ones. */
const NAMED_CLASS = new RegExp(
  String.raw`(?:(?:ISO ?2768|EN ?22768)(?:-1)?|GB(?:/T)? ?1804|JIS ?B ?0405|KS ?B ?0412|DIN ?7168|tolerance class|toleranzklasse|general tolerances?|allgemeintoleranz(?:en)?)(?:[-:]\d{4})?[ :–(-]*(?:class |klasse )?${CLASS}(?:[HKL]\b|(?![a-z]))`,
  'gi',
);

function letterOf([named, word = '']: RegExpMatchArray): string {
  const letter = /^(s|v)/i.test(word) ? 'v' : word.charAt(0).toLowerCase().replace('g', 'c');
  return /7168/.test(named) && !'fm'.includes(letter) ? '' : letter;
}

/** Whether a row among or below the characteristics speaks of general tolerances. */
export function isOfGeneralTolerances(cells: Cells): boolean {
  const text = plain(textOf(cells));
  return GENERAL.test(text) || (text.search(NAMED_CLASS) >= 0 && !cells.some((cell) => amountIn(cell.text)));
}

/** The general tolerances that a title or a footer states: a class, or else amounts. */
export function noteStatedIn(rows: readonly Cells[]): Pick<Table, 'note' | 'barsNote'> {
  const lines = rows.map((cells) => plain(textOf(cells)));
  const classes = lines.flatMap((line) => [...line.matchAll(NAMED_CLASS)]);
  const [first] = classes;
  if (first) {
    const [named, letter] = [first[0], letterOf(first)];
    const other = classes.find((one) => !letter || letterOf(one) !== letter)?.[0];
    if (other)
      return {
        barsNote: `The file names the general tolerances "${other}", which may not be the note's. Write the tolerance beside the size.`,
      };
    return { note: /2768(-1)?[ -]*[fmcv][HKL]?$/i.test(named) ? named : `${letter} (${named})` };
  }
  const amounts = lines.filter(
    (line, at) =>
      /± ?[\d.,]/.test(line) &&
      (GENERAL.test(line) ||
        (GENERAL.test(lines[at - 1] ?? '') && /^(±|linear|decimal|dimension|length|läng)/i.test(line))),
  );
  return { note: amounts.slice(0, 8).join('; ') || undefined };
}
