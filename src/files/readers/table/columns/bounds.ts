import { fold } from '../../../../notation/cells/fold.ts';
import { isLength, MM_PER } from '../../../../notation/cells/unit.ts';
import { isBlank } from '../../grid.ts';
import { UPPERS } from '../layout/header.ts';
import { cellAt, type Line } from '../layout/table.ts';
import { choiceHint } from '../words/roles.ts';
import { type Column, having, numberAt, numbersAt, sizeOf } from './column.ts';

type Holds = 'limits' | 'deviations';

/** Headings come in pairs, and both of a pair hold the same thing. Two of the pairs say which. */
const PAIRS: readonly { senses: readonly string[]; says?: Holds }[] = [
  { senses: ['upper', 'lower'], says: 'deviations' },
  { senses: ['max', 'min'], says: 'limits' },
  { senses: ['upper limit', 'lower limit'] },
  { senses: ['maximum', 'minimum'] },
];

function isUpper({ sense, role }: Column): boolean {
  return role === 'upper' || UPPERS.includes(sense);
}

/** What one line shows: limits lie near the nominal size, and deviations near zero. */
function evidence(values: readonly number[], size: number | undefined): Holds | undefined {
  if (!size || values.length === 0) return undefined;
  if (values.every((value) => Math.abs(value - size) < Math.abs(value) / 2)) return 'limits';
  return values.every((value) => Math.abs(value) < Math.abs(value - size) / 2 || value * size < 0)
    ? 'deviations'
    : undefined;
}

function settlePair(
  pair: readonly Column[],
  says: Holds | undefined,
  lines: readonly Line[],
  size: ReturnType<typeof sizeOf>,
): void {
  const isScaled = pair.some(({ unit }) => isLength(unit) && MM_PER[unit] < 1);
  const shownBy = (line: Line, numbers = numbersAt(line, pair)): Holds | undefined =>
    isScaled && says ? says : evidence(numbers, size(line));
  // A lone maximum may be that of a form error, beside the size of its feature.
  const shown = new Set<Holds>();
  const lone = new Set<Holds>();
  let hasSizes = false;
  for (const line of lines) {
    const numbers = numbersAt(line, pair);
    if (numbers.length === 0) continue;
    hasSizes ||= Boolean(size(line));
    const holds = shownBy(line, numbers);
    if (holds) lone.add(holds);
    if (holds && numbers.length > 1) shown.add(holds);
  }
  const isPlain = !hasSizes || (lone.size === 1 && lone.has('limits'));
  const found = shown.size === 1 ? [...shown][0] : undefined;
  const holds = found ?? says ?? (isPlain ? 'limits' : undefined);
  for (const column of pair) {
    const [deviation, limit] = isUpper(column) ? (['upper', 'max'] as const) : (['lower', 'min'] as const);
    column.role = holds === 'deviations' ? deviation : limit;
    if (found && found !== says)
      column.because = `its values lie near ${found === 'limits' ? 'the nominal size' : 'zero'}`;
    column.refuses = (line) => {
      if (holds ? (shownBy(line) ?? holds) === holds : !size(line)) return undefined;
      return `The column "${column.text}" could hold limits or deviations. Say which: ${choiceHint(limit, column.text)} or ${choiceHint(deviation, column.text)}.`;
    };
  }
}

/** "Max" and "Min" are statistics if they follow the readings, or stand beside a tolerance that they do not repeat. */
function areStatistics(pair: readonly Column[], columns: readonly Column[], lines: readonly Line[]): boolean {
  const measured = having(columns, 'measured');
  const compared = lines.flatMap((line) => {
    const readings = numbersAt(line, measured);
    return pair.flatMap((column) => {
      const value = numberAt(line, column);
      if (value === undefined || readings.length === 0) return [];
      const decimals = /[.,](\d+)/.exec(cellAt(line, column.at).text)?.[1]?.length ?? 0;
      const extreme = isUpper(column) ? Math.max(...readings) : Math.min(...readings);
      return [Math.abs(value - extreme) <= 0.51 * 10 ** -Math.max(decimals, 3)];
    });
  });
  if (compared.length > 1 && compared.every(Boolean)) return true;
  const isToleranced = having(columns, 'upper', 'lower', 'minus', 'max', 'min').length > 0;
  const hasMean = columns.some(
    ({ role, text }) => role === 'statistic' && /^(xbar|mean|average|avg|mittelwert)$/.test(fold(text)),
  );
  return isToleranced && (hasMean || having(columns, 'axis').length > 0);
}

/** The sign with which the lower deviations give the excess that the file itself has worked out, if only one does. */
function signByExcess(lower: Column, columns: readonly Column[], lines: readonly Line[]): number | undefined {
  const size = sizeOf(columns);
  const [uppers, measured, excess] = [having(columns, 'upper'), having(columns, 'measured'), having(columns, 'excess')];
  if (excess.length === 0) return undefined;
  const fitting = [1, -1].filter((sign) =>
    lines.every((line) => {
      const [[upper], [value], [stated]] = [
        numbersAt(line, uppers),
        numbersAt(line, measured),
        numbersAt(line, excess),
      ];
      const [basic, low] = [size(line), numberAt(line, lower)];
      if (!low || upper === undefined || value === undefined || stated === undefined || basic === undefined)
        return true;
      const beyond = Math.max(0, value - basic - upper, basic + sign * low - value);
      return Math.abs(beyond - Math.abs(stated)) < Math.abs(low) / 10;
    }),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Whether 0.05 in a column of lower deviations is +0.05 or -0.05. */
function settleSign(lower: Column, columns: readonly Column[], lines: readonly Line[]): void {
  const uppers = having(columns, 'upper');
  let hasValues = false;
  let hasSigns = false;
  let canBeSigned = true;
  for (const line of lines) {
    const value = numberAt(line, lower);
    if (!value) continue;
    hasValues = true;
    if (value < 0 || cellAt(line, lower.at).text.startsWith('+')) hasSigns = true;
    else canBeSigned &&= value < (numbersAt(line, uppers)[0] ?? 0);
  }
  if (!hasValues) return;
  const sign = signByExcess(lower, columns, lines);
  const saysMinus = /−|minus|负/.test(fold(lower.text)) || /(^|\s)-(\s|$)|\(-\)/.test(lower.text);
  const doubt = `The values of "${lower.text}" could be signed, or amounts to subtract. Say which: ${choiceHint('lower', lower.text)} or ${choiceHint('minus', lower.text)}.`;
  const doubtsSign = (line: Line): string | undefined => {
    const value = numberAt(line, lower) ?? 0;
    const isOpen = value > 0 && value < (numbersAt(line, uppers)[0] ?? 0);
    return isOpen && !cellAt(line, lower.at).text.startsWith('+') ? doubt : undefined;
  };
  if (hasSigns && canBeSigned && sign !== -1) {
    lower.because ??= 'it has signed values';
    if (saysMinus && !sign) lower.doubtsSign = doubtsSign;
  } else if (!hasSigns && !canBeSigned) {
    Object.assign(lower, { role: 'minus', because: 'with a plus sign, some would not lie below the upper deviation' });
    if (!saysMinus && sign !== -1) lower.doubtsSign = doubtsSign;
  } else if (sign) {
    Object.assign(lower, {
      role: sign > 0 ? 'lower' : 'minus',
      because: "only so does the file's own excess come out",
    });
  } else if (!hasSigns && saysMinus) {
    Object.assign(lower, { role: 'minus', because: 'its heading has the sign, and its values have none' });
  } else {
    const { refuses } = lower;
    lower.because = 'its values do not show whether they are signed';
    if (hasSigns) lower.refuses = (line) => (numberAt(line, lower) ? doubt : refuses?.(line));
    else lower.doubtsSign = doubtsSign;
  }
}

/** "Tolerance" may head two columns of deviations, the second with no heading or with the same. */
function settleSplitTolerance(columns: readonly Column[], lines: readonly Line[]): void {
  const [first] = having(columns, 'tolerance');
  const second = first && columns[first.at + 1];
  if (!first || !second || first.chosen || second.chosen || having(columns, 'upper', 'lower').length > 0) return;
  if (second.text !== `Column ${second.at + 1}` && !second.text.startsWith(`${first.text} (`)) return;
  const [size, measured] = [sizeOf(columns), having(columns, 'measured')];
  const filled = lines.filter((line) => !isBlank(cellAt(line, second.at).text));
  const isAbove = (upper: Column, lower: Column): boolean =>
    filled.every((line) => {
      const [high, low] = numbersAt(line, [upper, lower]);
      const isSigned = /^[-+−]/.test(cellAt(line, lower.at).text) || (low === 0 && upper === first);
      return high !== undefined && low !== undefined && high > low && isSigned;
    });
  const isOfReadings = filled.every((line) =>
    numbersAt(line, measured).some(
      (value) => Math.abs(value - (size(line) ?? 0) - (numberAt(line, second) ?? 0)) < 1e-9,
    ),
  );
  const [upper, lower] = isAbove(first, second) ? [first, second] : [second, first];
  if (isOfReadings || !isAbove(upper, lower)) return;
  const because = `"${first.text}" heads two columns`;
  Object.assign(upper, { role: 'upper', unit: first.unit, because });
  Object.assign(lower, { role: 'lower', unit: first.unit, because });
}

/** With no nominal size, measurements that all lie far from a pair show that it holds no limits. */
function lacksNominal(pair: readonly Column[], columns: readonly Column[], lines: readonly Line[]): boolean {
  const size = sizeOf(columns);
  const measured = having(columns, 'measured');
  const bare = lines.filter((line) => size(line) === undefined && numbersAt(line, pair).length > 1);
  const isFar = (line: Line): boolean => evidence(numbersAt(line, pair), numbersAt(line, measured)[0]) === 'deviations';
  return bare.length > 1 && bare.every(isFar);
}

/** Settles from all of its values what each column of limits or deviations holds. */
export function settleBounds(columns: readonly Column[], lines: readonly Line[]): void {
  const size = sizeOf(columns);
  for (const { senses, says } of PAIRS) {
    const open = columns.filter(({ chosen, sense }) => !chosen && senses.includes(sense ?? ''));
    const pair = open.filter(({ followsParts }) => !followsParts);
    const areExtremes = senses.includes('maximum') && areStatistics(pair, columns, lines);
    for (const column of open.filter(({ followsParts }) => areExtremes || followsParts))
      Object.assign(column, { role: 'statistic', because: 'it holds the extremes that were measured' });
    if (!areExtremes && pair.length > 0)
      settlePair(pair, says ?? (lacksNominal(pair, columns, lines) ? 'deviations' : undefined), lines, size);
  }
  settleSplitTolerance(columns, lines);
  for (const lower of having(columns, 'lower')) {
    if (!lower.chosen) settleSign(lower, columns, lines);
  }
}
