import type { ExplicitLimits } from '../../../inspection/model.ts';
import { Problem, quoted, sum } from '../stated-values.ts';
import { type Element, type Index, only, referred, refuseUnknown } from './elements.ts';
import { kindOf, NATURES, type Nature, OF_GEOMETRIC, OF_PROFILE, OF_SIZE, OF_TOLERANCE } from './kinds.ts';
import { type Scale, scaleOf, type Units } from './units.ts';

/** What the items of a document refer to. */
export interface Definitions {
  readonly nominals: Index;
  readonly definitions: Index;
  readonly defaults: Index;
  readonly units: Units;
}

export interface Tolerance {
  readonly nature: Nature;
  /** None for what is gauged. */
  readonly limits?: ExplicitLimits;
  readonly scale?: Scale;
  /** What a bonus may add at most. */
  readonly greatestBonus?: number;
}

const KINDS = { length: 'SIZE', angle: 'ANGLE', number: 'NUMBER' } as const;

const CONDITIONS = new Map<string, ExplicitLimits['materialCondition']>([
  ['NONE', undefined],
  ['REGARDLESS', undefined],
  ['MAXIMUM', 'MAXIMUM'],
  ['MAXIMUM_RPR', 'MAXIMUM'],
  ['LEAST', 'LEAST'],
  ['LEAST_RPR', 'LEAST'],
]);

function isDefinedAsLimit(tolerance: Element): boolean {
  const flag = only(tolerance, 'DefinedAsLimit')?.text ?? '';
  if (/^(true|false|1|0)$/.test(flag)) return flag === 'true' || flag === '1';
  throw new Problem(`The tolerance in line ${tolerance.line} does not say whether it has limits or deviations.`);
}

function ofSize(nature: keyof typeof KINDS, nominal: Element, definition: Element, file: Definitions): Tolerance {
  refuseUnknown(definition, OF_SIZE);
  const tolerance = only(definition, 'Tolerance');
  if (tolerance) refuseUnknown(tolerance, OF_TOLERANCE);
  const holder =
    tolerance && only(tolerance, 'DefinitionId') ? referred(tolerance, 'DefinitionId', file.defaults) : tolerance;
  const written = [only(holder, 'MinValue'), only(holder, 'MaxValue'), only(nominal, 'TargetValue')];
  const scale = scaleOf(nature, definition, written.find(Boolean), file.units);
  const [lower, upper, basic] = written.map((value) => value && scale.read(value));
  if (lower === undefined && upper === undefined && (tolerance || !only(definition, 'NonTolerance')))
    throw new Problem(`The definition in line ${definition.line} has no limit, and is not marked as having none.`);
  const origin = !tolerance || isDefinedAsLimit(tolerance) ? 0 : basic;
  if (origin === undefined)
    throw new Problem(`Line ${nominal.line} has no TargetValue for the deviations to start from.`);
  const [min, max] = [lower, upper].map((value) => (value === undefined || !origin ? value : sum(origin, value)));
  return { nature, scale, limits: { kind: KINDS[nature], basic, min, max, unitName: scale.unitName } };
}

function zoneOf(definition: Element, units: Units): { width: number; scale: Scale } {
  const value = only(definition, 'ToleranceValue');
  if (!value) throw new Problem(`The definition in line ${definition.line} has no ToleranceValue.`);
  const scale = scaleOf('length', definition, value, units);
  return { width: scale.read(value), scale };
}

function ofGeometric(definition: Element, units: Units): Tolerance {
  refuseUnknown(definition, OF_GEOMETRIC);
  const { width, scale } = zoneOf(definition, units);
  const condition = only(definition, 'MaterialCondition')?.text ?? 'NONE';
  if (!CONDITIONS.has(condition)) throw new Problem(`The material condition ${quoted(condition)} is not known.`);
  const cap = only(definition, 'MaximumToleranceValue');
  return {
    nature: 'geometric',
    scale,
    limits: { kind: 'GEOMETRIC', max: width, materialCondition: CONDITIONS.get(condition) },
    greatestBonus: cap && sum(scale.read(cap), -width),
  };
}

/** A zone for signed deviations; or for a profile whose readings have none, its width. */
function ofProfile(definition: Element, units: Units, isSigned: boolean): Tolerance {
  refuseUnknown(definition, OF_PROFILE);
  const { width, scale } = zoneOf(definition, units);
  const [outer, centre] = [only(definition, 'OuterDisposition'), only(definition, 'UnequallyDisposedZone')];
  if (outer && centre) throw new Problem(`The definition in line ${definition.line} places its zone in two ways.`);
  const max = outer ? scale.read(outer) : sum(centre ? scale.read(centre) : 0, width / 2);
  if (isSigned)
    return { nature: 'point profile', scale, limits: { kind: 'SIZE', basic: 0, min: sum(max, -width), max } };
  if (outer || centre)
    throw new Problem('The zone is unequally disposed, and the readings lack their worst deviations.');
  return { nature: 'profile', scale, limits: { kind: 'GEOMETRIC', max: width } };
}

function hasDeviations(reading: Element): boolean {
  return ['WorstPositiveDeviation', 'WorstNegativeDeviation'].every((name) => reading.children?.has(name));
}

export function toleranceOf(item: Element, readings: readonly Element[], file: Definitions): Tolerance {
  const kind = kindOf(item.name);
  const nature = NATURES.get(kind);
  if (!nature) throw new Problem(`A characteristic of the kind ${kind} is not read.`);
  if (nature === 'gauged') return { nature };
  const nominal = referred(item, 'CharacteristicNominalId', file.nominals);
  const definition = referred(nominal, 'CharacteristicDefinitionId', file.definitions);
  const stranger = [nominal, definition, ...readings].find(({ name }) => kindOf(name) !== kind);
  if (stranger) throw new Problem(`The item is a ${kind}, but line ${stranger.line} has a ${kindOf(stranger.name)}.`);
  if (nature === 'geometric') return ofGeometric(definition, file.units);
  if (nature === 'point profile') return ofProfile(definition, file.units, true);
  if (nature === 'profile') return ofProfile(definition, file.units, readings.every(hasDeviations));
  return ofSize(nature, nominal, definition, file);
}
