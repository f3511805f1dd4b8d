import type { Measurement, PassFail } from '../../../../inspection/model.ts';
import type { Cell } from '../../grid.ts';
import { type Column, sizeIn } from '../columns/column.ts';
import { LONGEST_WORD } from '../words/fold.ts';
import { amountIn, orUnreadable, plain, refuseDate, Unreadable, valueIn } from '../words/numbers.ts';
import { isLength, LENGTHS, resultOf, verdictOf } from '../words/values.ts';
import { inUnit, type Measure } from './measure.ts';
import type { Row } from './row.ts';

const SUBJECT = 'The measured value';

/** The numbers of "5.02-5.06" or "5.02; 5.04; 5.06". "1/2" is no list, and "25-0.1" no range. */
function piecesOf(written: string): string[] {
  if (written.length > 10 * LONGEST_WORD || amountIn(written)) return [written];
  const text = plain(written.replaceAll('\n', ';'));
  const listed = text.split(/ ?[;/] ?|, /);
  if (listed.length > 1 && listed.every((piece) => /[.,]\d/.test(piece) && amountIn(piece))) return listed;
  const ends = /^(.*?[\d°"m]) ?(?:-|~|\.{2,3}|…| to | bis ) ?(.+)$/.exec(text)?.slice(1) ?? [];
  const [low, high] = ends.map((end) => amountIn(end)?.value);
  return low !== undefined && high !== undefined && (low <= high || low - high < low / 10) ? ends : [written];
}

function isFarBelowSize(row: Row, { kind }: Measure, value: number): boolean {
  const callout = row.label('nominal') || row.label('callout');
  const isSize = kind !== 'GEOMETRIC' && /^[ØøR⌀]? ?[\d.,]/.test(callout) && !/max/i.test(callout);
  const size = (isSize && sizeIn(callout)) || 0;
  return size >= 0.5 && Math.abs(value) < size / 10;
}

function numbersIn(row: Row, cell: Cell, column: Column, measure: Measure): Measurement {
  refuseDate(cell, SUBJECT);
  const isRadius =
    measure.kind === 'RADIUS' || /^(\d+ ?[x×] ?)?S?R ?[\d.,]/i.test(row.label('callout') || row.label('nominal'));
  const amounts = piecesOf(isRadius ? cell.text.replace(/(?<![a-z])S?R ?(?=[\d.,])/gi, '') : cell.text).map((text) =>
    row.read({ text, is: cell.is }, column, SUBJECT),
  );
  const { unit, isOfHeading } = amounts.at(-1) as (typeof amounts)[number];
  // What the callout asks for may be known only once it is judged, so the unit goes with the reading.
  const isOpen = measure.kind !== 'NUMBER' && measure.kind !== 'ANGLE' && measure.kind !== 'ROUGHNESS';
  const wanted = !isOpen
    ? undefined
    : unit === '°'
      ? unit
      : isLength(unit)
        ? (measure.unit ?? (unit === 'in' ? unit : 'mm'))
        : measure.unit;
  const values = amounts.map((amount) => {
    const own = amount.unit ? amount : { ...amount, unit };
    return isOpen ? valueIn(wanted, own, SUBJECT) : inUnit(measure, own, SUBJECT);
  });
  const [value, upTo] = [Math.min(...values), Math.max(...values)];
  const isSmallUnit = isLength(unit) && LENGTHS[unit] < 1;
  if (isOpen && (isSmallUnit || /^[-+−]/.test(cell.text)) && isFarBelowSize(row, measure, value)) {
    throw new Unreadable(`${SUBJECT} "${cell.text}" could be a deviation from the nominal size. Give the size itself.`);
  }
  const isSoft = isOfHeading && (unit === 'mm' || unit === 'in');
  return {
    value,
    upTo: upTo > value ? upTo : undefined,
    quantity: !isOpen || !unit || isSoft ? undefined : unit === '°' ? 'ANGLE' : 'LENGTH',
    unit: isOpen && isLength(unit) && !measure.unit ? (unit === 'in' ? 'INCH' : 'MM') : undefined,
  };
}

export function readingsOf(row: Row, measure: Measure, bonus: number | undefined): Measurement[] {
  const hasSamples = row.columns('measured').length > 1;
  const filled = row.filled('measured');
  return filled.map(({ cell, column }): Measurement => {
    const where = {
      sample: hasSamples ? column.text : undefined,
      ...(column.row && { place: `${row.line.place}, row ${column.row}`, row: column.row }),
    };
    if (cell.is === 'struck')
      return { ...where, notices: [`The reading "${cell.text}" is struck out, and was not judged.`] };
    const result = /\d/.test(cell.text) ? undefined : resultOf(cell.text);
    if (result) return { ...where, accepted: result === 'PASS' };
    const read = orUnreadable(() => numbersIn(row, cell, column, measure));
    // A bonus comes of one workpiece's size, so one figure cannot serve several.
    return read instanceof Unreadable
      ? { ...where, problem: read.message }
      : { ...where, ...read, bonus: filled.length === 1 ? bonus : undefined };
  });
}

export function ownVerdict(row: Row): PassFail | undefined {
  const isTicked = (role: 'passed' | 'failed'): boolean =>
    row.filled(role).some(({ cell }) => !/^(0|false|☐|□|no|nein)$/i.test(cell.text));
  const excess = amountIn(row.label('excess'))?.value;
  const verdicts = row.filled('verdict').map(({ cell }) => verdictOf(cell.text));
  const isRejected = row.filled('remark', 'passed').some(({ cell }) => {
    const [opening = ''] = cell.text.split(/[,;:(]| [-–] /, 1);
    return /\p{L}/u.test(opening) && resultOf(opening) === 'FAIL';
  });
  if (isTicked('failed') || isRejected || excess || verdicts.includes('FAIL')) return 'FAIL';
  return isTicked('passed') || excess === 0 || verdicts.includes('PASS') ? 'PASS' : undefined;
}
