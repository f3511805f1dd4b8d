import { cellAt, type Line } from '../layout/table.ts';
import { LONGEST_WORD } from '../words/fold.ts';
import { amountIn, DIGITS, plain } from '../words/numbers.ts';
import { choiceHint } from '../words/roles.ts';
import { isBlank, resultOf } from '../words/values.ts';
import { type Column, having, isNear, numberAt, numbersAt, sizeIn, sizeOf } from './column.ts';
import { CLASS_IN_WORDS, holdsNumbers, isCounter, isWorkedOut, mend } from './unread.ts';

const OF_SAMPLES =
  /sample|part\b|piece|specimen|cav|trial|\brun|meas|actual|reading|result|value|check|test|found|teil\b|muster|probe|\bist|mess|wert|[测測]|측정|образ|^(?!Column ).*\d/i;
const EVERY_NUMBER = new RegExp(`([+-]?) ?(${DIGITS})`, 'g');

function isExtreme({ sense }: Column): boolean {
  return sense === 'maximum' || sense === 'minimum';
}

/** The columns with no role: one number near its row's size is enough, and any under a heading like a sample's. */
function unknownReadings(columns: readonly Column[], lines: readonly Line[]): Column[] {
  const [measured, bounds, size] = [
    having(columns, 'measured').slice(0, 3),
    having(columns, 'max', 'min'),
    sizeOf(columns),
  ];
  const couldBeReading = (column: Column, line: Line): boolean => {
    const { text, is } = cellAt(line, column.at);
    if (resultOf(text) === 'FAIL') return true;
    const value = is !== 'date' && holdsNumbers(text) ? (amountIn(text)?.value ?? sizeIn(text)) : undefined;
    if (value === undefined) return false;
    const readings = numbersAt(line, measured);
    const known = [...readings, ...numbersAt(line, bounds)].concat(size(line) ?? []);
    if (known.some((other) => isNear(value, other))) return true;
    if (known.length === 0) return column.values.length === 1 || !Number.isInteger(value);
    const isFlagOrSerial = /^([01]|\d{4,})$/.test(text);
    const isNamed = OF_SAMPLES.test(column.text) || (/^Column \d+$/.test(column.text) && !Number.isInteger(value));
    return isNamed && !isFlagOrSerial && !(readings.length > 0 && isWorkedOut(text, size(line), readings));
  };
  return having(columns, 'unknown').filter(
    (column) => !isCounter(column) && lines.some((line) => couldBeReading(column, line)),
  );
}

/** The statistics that tell of readings which the row does not list. */
function unfoundedStatistics(columns: readonly Column[], lines: readonly Line[]): Column[] {
  // A measuring machine's extremes are those of its probed points.
  if (having(columns, 'axis').length > 0) return [];
  const [measured, sizeAt] = [having(columns, 'measured'), sizeOf(columns)];
  const isUnfounded = (column: Column, line: Line): boolean => {
    const [value, size] = [numberAt(line, column), sizeAt(line)];
    if (!value || size === undefined) return false;
    const readings = numbersAt(line, measured);
    // A formula takes a blank reading for zero.
    if (column.sense === 'difference') return readings.length === 0 && Math.abs(value) !== Math.abs(size);
    if (readings.length === 0)
      return isExtreme(column) || (/bar|mean|av|mittel|平均|평균/i.test(column.text) && isNear(value, size));
    const isListed = measured.every(({ at }) => isBlank(cellAt(line, at).text) || amountIn(cellAt(line, at).text));
    return (
      isExtreme(column) &&
      isListed &&
      (value > Math.max(...readings) + 0.0051 || value < Math.min(...readings) - 0.0051)
    );
  };
  return having(columns, 'statistic').filter(
    (column) => !column.chosen && lines.some((line) => isUnfounded(column, line)),
  );
}

/** "Min" and "Max" that were taken for limits, but stand beside a tolerance which they do not repeat. */
function doubtfulExtremes(columns: readonly Column[], lines: readonly Line[]): Column[] {
  const [measured, sizeAt] = [having(columns, 'measured'), sizeOf(columns)];
  const stating = having(columns, 'callout', 'tolerance', 'plus-minus', 'class', 'upper', 'lower', 'minus').filter(
    (column) => !isExtreme(column),
  );
  const isDoubtful = (column: Column, line: Line): boolean => {
    const [value, size] = [numberAt(line, column), sizeAt(line)];
    if (value === undefined || size === undefined) return false;
    const texts = stating.map(({ at }) => plain(cellAt(line, at).text.slice(0, LONGEST_WORD)));
    const isStated = stating.some(({ role }, at) =>
      (role === 'callout' ? /[±+≤≥]|\d ?[-~] ?[\d.,]+$|max|min/i : /\d/).test(texts[at] as string),
    );
    const hasNumbers = numbersAt(line, measured).length > 0;
    // What a class allows is not known here, so only the layout can tell.
    if (texts.some((text) => CLASS_IN_WORDS.test(text)))
      return !hasNumbers || (measured.length > 1 && measured.every(({ at }) => at < column.at));
    const stated = [...texts.join(' ').matchAll(EVERY_NUMBER)].flatMap(([, sign, digits = '']) => {
      const number = Number(digits.replace(',', '.'));
      const deviations = sign ? [sign === '-' ? -number : number] : [number, -number];
      return [number, ...deviations, ...deviations.map((deviation) => size + deviation)];
    });
    const repeats = [0, size, ...stated].some((number) => Math.abs(value - number) < 1e-9);
    return isStated && !repeats && amountIn(cellAt(line, column.at).text)?.unit !== '°';
  };
  return having(columns, 'max', 'min', 'upper', 'lower').filter(
    (column) => !column.chosen && isExtreme(column) && lines.some((line) => isDoubtful(column, line)),
  );
}

/** A message for each column that is not judged, and whose values could be further readings. */
export function furtherReadings(columns: readonly Column[], lines: readonly Line[]): string[] {
  return [
    ...unknownReadings(columns, lines).map(
      (column) =>
        `The column "${column.text}" is not read, and could hold further readings. ${mend(column, 'measured')}`,
    ),
    ...unfoundedStatistics(columns, lines).map(
      ({ text }) =>
        `The column "${text}" is not judged, and tells of readings that the table does not list. Add them, or pass it over with ${choiceHint('ignore', text)}.`,
    ),
    ...doubtfulExtremes(columns, lines).map(
      ({ text, role }) =>
        `The column "${text}" stands beside a tolerance, and could hold limits or readings. Say which: ${choiceHint(role, text)} or ${choiceHint('measured', text)}.`,
    ),
  ];
}
