import type { Characteristic } from '../../../../inspection/model.ts';
import type { Doubts } from '../columns/unread.ts';
import { meaningOf } from '../words/heading.ts';
import { amountIn, orUnreadable, Unreadable, valueIn } from '../words/numbers.ts';
import type { Role } from '../words/roles.ts';
import { diameterOf, isBlank, kindInName, partNameOf, resultOf, SIGN_OFF, SUMMARY, TALLY } from '../words/values.ts';
import { inUnit } from './measure.ts';
import { ownVerdict, readingsOf } from './measurements.ts';
import { requirementOf } from './requirement.ts';
import type { Row } from './row.ts';

const REQUIRED: Role[] = [
  'callout',
  'nominal',
  'tolerance',
  'plus-minus',
  'class',
  'upper',
  'lower',
  'minus',
  'max',
  'min',
];

/** A footer that counts parts, or accepts them. A verdict that rejects one is never passed over. */
function isSummary({ line }: Row): boolean {
  const [label = '', ...rest] = line.cells.map(({ text }) => text).filter((text) => !isBlank(text));
  if (TALLY.test(label)) return rest.every((text) => /^\d+$/.test(text) || TALLY.test(text));
  return SUMMARY.test(label) && rest.every((text) => resultOf(text) === 'PASS');
}

/** Why a line is no characteristic, if it is none. Any other with something like a reading always is. */
export function whyPassedOver(row: Row): 'struck out' | 'a summary' | 'a title or a signature' | undefined {
  if (isSummary(row)) return 'a summary';
  const [required, measured] = [row.filled(...REQUIRED), row.filled('measured')];
  const cells = [...required, ...measured].map(({ cell }) => cell);
  if (required.length > 0 && cells.every(({ is }) => is === 'struck')) return 'struck out';
  const isSignOff = SIGN_OFF.test(row.line.cells.find(({ text }) => text)?.text ?? '');
  const isReading = ({ text, is }: (typeof cells)[number]): boolean => {
    if (amountIn(text) ?? resultOf(text)) return true;
    const isDate = is === 'date' || /^\d{1,4}([-./])\d\d?\1\d{2,4}$/.test(text);
    return !(
      (isSignOff && (isDate || !/\d/.test(text))) ||
      (required.length === 0 && (isDate || SIGN_OFF.test(text) || meaningOf(text).sense))
    );
  };
  if (row.line.problem || measured.some(({ cell }) => isReading(cell)) || ownVerdict(row) === 'FAIL') return undefined;
  const isName = ({ column, cell }: (typeof required)[number]): boolean =>
    column.sense === 'characteristic' &&
    !/\d/.test(cell.text) &&
    row.line.cells.filter(({ text }) => text).length === 1;
  return required.every(isName) ||
    (isSignOff && !required.some(({ cell }) => /^\W?\d/.test(cell.text) && !SIGN_OFF.test(cell.text)))
    ? 'a title or a signature'
    : undefined;
}

function worded<Meaning>(
  row: Row,
  role: Role,
  meaning: (text: string) => Meaning | undefined,
  list: string,
): Meaning | undefined {
  const text = row.text(role);
  const found = meaning(text);
  if (text && found === undefined) throw new Unreadable(`The ${role} "${text}" is not ${list}.`);
  return found;
}

function understood(row: Row, doubts: Doubts): Omit<Characteristic, 'place'> {
  if (row.line.problem) throw new Unreadable(row.line.problem);
  const { measure, ...requirement } = requirementOf(row, doubts);
  const bonus = row.amount('bonus', 'The bonus');
  const takesBonus = requirement.limits ? requirement.limits.materialCondition : true;
  const length = row.amount('length', 'The length');
  const isInches = measure.unit === 'in';
  if (length?.unit === '°') throw new Unreadable(`The length "${row.text('length')}" is an angle.`);
  return {
    ...requirement,
    unit: isInches ? 'INCH' : measure.unit === 'mm' ? 'MM' : undefined,
    diameter: worded(row, 'diameter', diameterOf, 'major, pitch or minor (Außen, Flanke or Kern)'),
    ...(/^[1-9]$/.test(row.text('part'))
      ? { part: Number(row.text('part')) }
      : { partName: worded(row, 'part', partNameOf, 'a hole, a shaft, a depth or another part of a callout') }),
    lengthMm: length && valueIn('mm', { ...length, unit: length.unit ?? (isInches ? 'in' : 'mm') }, 'The length'),
    isLengthBare: length && !length.unit && !measure.unit?.match(/^(mm|in)$/),
    measurements: readingsOf(row, measure, bonus && takesBonus ? inUnit(measure, bonus, 'The bonus') : undefined),
  };
}

export function characteristicOf(row: Row, doubts: Doubts): Characteristic {
  const { place, row: number } = row.line;
  const always = { place, row: number, id: row.label('id') || undefined, fileVerdict: ownVerdict(row) };
  const callout = row.label('callout') || row.label('nominal');
  // For a note such as "No burrs", a tick is all the result that there is.
  const isNote = /^\D+$/.test(callout) && !kindInName(callout) && row.filled(...REQUIRED, 'measured').length === 1;
  if (isNote && always.fileVerdict && !row.line.problem)
    return { ...always, callout, measurements: [{ accepted: always.fileVerdict === 'PASS' }] };
  const name = callout || row.label('name');
  const results = always.fileVerdict === 'FAIL' ? readingsOf(row, {}, undefined) : [];
  const isUnexplained = results.every(
    ({ value, problem, accepted }) => value === undefined && !problem && accepted !== false,
  );
  // With no number to judge, the file's rejection stands.
  if (always.fileVerdict === 'FAIL' && isUnexplained && name && !row.line.problem) {
    return results.some(({ accepted }) => accepted)
      ? {
          ...always,
          callout: name,
          measurements: results,
          problem: "Its result accepts it, but the file's own verdict rejects it. Correct one of them.",
        }
      : {
          ...always,
          callout: name,
          measurements: [{ accepted: false, notices: ['It has no reading, and the file rejects it.'] }],
        };
  }
  const read = orUnreadable(() => understood(row, doubts));
  if (!(read instanceof Unreadable)) return { ...always, ...read };
  const measurements = readingsOf(row, {}, undefined);
  // A gauge's word needs no limits, only something that it is about.
  const isGauged =
    name &&
    !row.line.problem &&
    measurements.length > 0 &&
    measurements.every(({ accepted }) => accepted !== undefined);
  return isGauged
    ? { ...always, callout: name, measurements }
    : { ...always, callout, measurements, problem: read.message };
}
