import type { Measurement, PassFail } from '../../../inspection/model.ts';
import { Problem, quoted } from '../stated-values.ts';
import { all, type Element, only, refuseUnknown, textOf } from './elements.ts';
import { kindOf, OF_GAUGED_READING, OF_READING } from './kinds.ts';
import type { Tolerance } from './tolerances.ts';

const VERDICTS = new Map<string, PassFail>([
  ['PASS', 'PASS'],
  ['FAIL', 'FAIL'],
  ['REWORK', 'FAIL'],
]);

function statusOf(reading: Element): string {
  return (
    textOf(reading, 'Status', 'CharacteristicStatusEnum') ??
    textOf(reading, 'Status', 'OtherCharacteristicStatus') ??
    ''
  );
}

export function verdictOf(reading: Element): PassFail | undefined {
  return VERDICTS.get(statusOf(reading));
}

/** Some programs follow each point of a profile with a copy whose value is 0. */
export function isEmptyTwin(reading: Element, before: Element | undefined): boolean {
  if (!before || kindOf(reading.name) !== 'PointProfile' || Number(textOf(reading, 'Value')) !== 0) return false;
  const features = (one: Element): string =>
    all(one, ['FeatureMeasurementIds', 'FeatureActualIds'], 'Id')
      .map(({ text }) => text)
      .join();
  const isPlain = ![...(reading.children?.keys() ?? [])].some((name) => /.Value$|Deviation$/.test(name));
  return (
    isPlain &&
    textOf(reading, 'CharacteristicItemId') === textOf(before, 'CharacteristicItemId') &&
    statusOf(reading) === statusOf(before) &&
    features(reading) !== '' &&
    features(reading) === features(before)
  );
}

function byStatus(reading: Element): Measurement {
  const [status, verdict] = [statusOf(reading), verdictOf(reading)];
  if (verdict)
    return { accepted: verdict === 'PASS', notices: ["There is no number to judge: the outcome is the file's own."] };
  if (/^(NOT_ANALYZED|BASIC|BASIC_OR_TED)$/.test(status)) return {};
  throw new Problem(`There is no number to judge, and the status is ${quoted(status)}.`);
}

/** All that must lie within the limits. */
function valuesOf(reading: Element, { nature, limits }: Tolerance, read: (name: string) => number[]): number[] {
  const values = ['Value', 'MinValue', 'MaxValue'].flatMap(read);
  const worst = ['WorstPositiveDeviation', 'WorstNegativeDeviation'].flatMap(read);
  if (nature === 'profile')
    return values.length || worst.length ? [Math.max(...values, ...worst.map((one) => 2 * Math.abs(one)))] : [];
  if (nature !== 'point profile' || kindOf(reading.name) === 'PointProfile') return [...values, ...worst];
  // The value of a line or a surface is a width, which its deviations must bear out.
  const { min = 0, max = 0 } = limits ?? {};
  if (values.some((width) => width > max - min + 1e-12) && worst.every((one) => one >= min && one <= max))
    throw new Problem('The value is over the tolerance, though the worst deviations lie within the zone.');
  return worst;
}

/** What a measurement says, in the unit of its tolerance. */
export function measuredIn(reading: Element, tolerance: Tolerance): Measurement {
  const { scale, limits, greatestBonus = Infinity } = tolerance;
  refuseUnknown(reading, scale ? OF_READING : OF_GAUGED_READING);
  if (!scale) return byStatus(reading);
  const status = statusOf(reading);
  if (status === 'SYSERROR' || status === 'INDETERMINATE')
    throw new Problem(`The measuring system marks this reading as ${status}. Measure it again.`);
  if (/^(false|0)$/.test(only(reading, 'DatumsOk')?.text ?? ''))
    throw new Problem('The file says that the datums of this reading are not in order.');
  const read = (name: string): number[] => [only(reading, name) ?? []].flat().map(scale.read);
  const values = valuesOf(reading, tolerance, read);
  if (values.length === 0) return byStatus(reading);
  const [value, greatest] = [Math.min(...values), Math.max(...values)];
  const [bonus] = limits?.materialCondition ? read('Bonus') : [];
  return {
    value,
    upTo: greatest > value ? greatest : undefined,
    bonus: bonus === undefined ? undefined : Math.min(bonus, greatestBonus),
  };
}
