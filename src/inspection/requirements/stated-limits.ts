import type { Unit } from '../../data/units.ts';
import { type StatedZone, statedZone } from '../../rules/toltrace/stated-limits.ts';
import { MAX_TEXT_LENGTH } from '../../support/input-limits.ts';
import type { Limits } from '../../tolerances/limits.ts';
import { checkedInput } from '../../trace/checked-input.ts';
import type { Quantity } from '../../trace/quantity.ts';
import { Refusal } from '../../trace/refusal.ts';
import { settle } from '../../trace/settle.ts';
import { derive } from '../../trace/steps.ts';
import { type Drawing, UNITS } from '../drawing.ts';
import { type CharacteristicInput, isGiven, type StatedLimits } from '../input.ts';
import { plainNumber } from '../plain-numbers.ts';
import { upToLimit } from './own-limits.ts';
import type { Requirement } from './requirement.ts';
import { bonusOf, type Specification } from './specify.ts';

type Demanded = Pick<Specification, 'requirement' | 'numberLimits'>;

function zoneOf(min: number | null | undefined, max: number | null | undefined): StatedZone {
  if (isGiven(min) && isGiven(max)) return min < max ? 'a zone' : min === max ? 'a single value' : 'crossed limits';
  return isGiven(min ?? max) ? 'a zone' : 'no limit';
}

function governingOf(given: StatedZone, oneValueMayDo: boolean, { min, max }: StatedLimits): Requirement['governing'] {
  return settle(statedZone, { given, 'one value may do': oneValueMayDo }, `Here they are ${min ?? 0} and ${max}.`);
}

function numbersDemanded(stated: StatedLimits): Demanded {
  if ((stated.unitName?.length ?? 0) > MAX_TEXT_LENGTH)
    throw new Refusal('OUT_OF_SCOPE', `unitName is longer than ${MAX_TEXT_LENGTH} characters.`);
  const plain = (name: 'basic' | 'min' | 'max'): number | null =>
    isGiven(stated[name]) ? plainNumber(name, stated[name]) : null;
  const limits = { basic: plain('basic'), min: plain('min'), max: plain('max'), unit: stated.unitName || null };
  const governing = governingOf(zoneOf(limits.min, limits.max), true, stated);
  return {
    requirement: { governing, limits: null, decisions: [] },
    numberLimits: governing.outcome === 'OWN' ? limits : undefined,
  };
}

/** With no basic size, two limits have their middle for one, and a single limit is its own. */
function limitsAround(nominal: Quantity | null, lower: Quantity | null, upper: Quantity | null): Limits {
  const both = lower && upper && { lower, upper };
  const basic = nominal ?? (both ? derive('basic', '(lower + upper) / 2', both) : ((lower ?? upper) as Quantity));
  const deviation = (symbol: string, limit: Quantity | null): Quantity | null =>
    limit && derive(symbol, 'limit - basic', { limit, basic });
  return {
    basic,
    min: lower,
    max: upper,
    tolerance: both && derive('T', 'upper - lower', both),
    lowerDeviation: deviation('lower deviation', lower),
    upperDeviation: deviation('upper deviation', upper),
  };
}

function quantitiesDemanded(stated: StatedLimits, unit: Unit, bonus: Quantity | undefined): Demanded {
  const quantity = (name: 'basic' | 'min' | 'max', symbol: string): Quantity | null =>
    isGiven(stated[name])
      ? checkedInput(symbol, name, stated[name], unit, { negative: true, anyPrecision: true })
      : null;
  const [basic, min, max] = [
    quantity('basic', 'basic'),
    quantity('min', 'lower limit'),
    quantity('max', 'upper limit'),
  ];
  const hasIdeal = stated.kind === 'GEOMETRIC' || stated.kind === 'ROUGHNESS';
  const startsAtIdeal = hasIdeal && max && !min?.value;
  const zone = zoneOf(startsAtIdeal ? 0 : min?.value, max?.value);
  const governing = governingOf(zone, Boolean(stated.materialCondition), stated);
  // A profile's deviation may have a sign, and then its zone says so.
  const allow = { zero: true, negative: !hasIdeal || governing.outcome === 'NONE' || (min?.value ?? 0) < 0 };
  if (governing.outcome === 'NONE') return { requirement: { governing, limits: null, decisions: [], allow } };
  const upper =
    max && bonus && stated.materialCondition ? derive('upper limit with bonus', 'max + bonus', { max, bonus }) : max;
  const limits = startsAtIdeal ? upToLimit(upper as Quantity) : limitsAround(basic, min, upper);
  return { requirement: { governing, limits, decisions: [], allow } };
}

/** What a row asks whose limits are given as numbers. */
export function specifyStated(stated: StatedLimits, given: CharacteristicInput, drawing: Drawing): Specification {
  const { kind } = stated;
  const takesBonus = Boolean(stated.materialCondition);
  if (takesBonus && (kind !== 'GEOMETRIC' || stated.min || !isGiven(stated.max)))
    throw new Refusal('UNREADABLE', 'Only a geometric tolerance from 0 to an upper limit can be at Ⓜ or Ⓛ.');
  const rowUnit = UNITS[given.unit ?? drawing.unit];
  const measuredUnit = ({ SIZE: rowUnit, GEOMETRIC: rowUnit, ANGLE: '°', ROUGHNESS: 'µm', NUMBER: '' } as const)[kind];
  const bonus = bonusOf(given, rowUnit);
  const demanded = kind === 'NUMBER' ? numbersDemanded(stated) : quantitiesDemanded(stated, measuredUnit, bonus);
  return { ...demanded, kind, takesBonus, calloutUnit: rowUnit, measuredUnit, unitDecisions: [] };
}
