import type { Unit } from '../../data/units.ts';
import { type Callout, type Demand, type Part, writtenUnit } from '../../notation/callout.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import { threadOrSize } from '../../rules/toltrace/inch-readings.ts';
import { unitOfMeasured, unitOfSize } from '../../rules/toltrace/unit-readings.ts';
import type { Limits } from '../../tolerances/limits.ts';
import { writtenInput } from '../../tolerances/written-amount.ts';
import { checkedInput } from '../../trace/checked-input.ts';
import type { Quantity } from '../../trace/quantity.ts';
import { orThrow } from '../../trace/refusal.ts';
import { settle } from '../../trace/settle.ts';
import { type Drawing, UNITS } from '../drawing.ts';
import type { Characteristic } from '../model.ts';
import type { NumberLimits } from '../plain-numbers.ts';
import { fitRequirement, threadRequirement } from './classed.ts';
import { dimensionRequirement } from './dimension.ts';
import { geometricRequirement } from './geometric.ts';
import { namedPart } from './named-part.ts';
import { agreedLength, type Requirement, type Surroundings } from './requirement.ts';
import { roughnessRequirement } from './roughness.ts';

/** One part of a row's callout, and whether anything says that it is the one meant, or measured. */
export interface Subject {
  readonly given: Characteristic;
  readonly callout: Callout;
  readonly part: Part;
  readonly isChosen: boolean;
  readonly isMeasured: boolean;
  readonly bonus?: number;
}

/** The limits as plain numbers: in base units, or for a NUMBER as they are given. */
export interface Bounds {
  readonly basic: number;
  readonly min?: number;
  readonly max?: number;
  /** Absent where a limit of size is open. */
  readonly tolerance?: number;
}

export interface Specification {
  readonly kind: Demand['kind'] | 'NUMBER';
  readonly requirement: Requirement;
  /** Absent where nothing is toleranced. A value is compared with these, so that it needs no trace. */
  readonly bounds?: Bounds;
  /** The callout as it was read, and its part that was measured. Limits that are given as numbers have neither. */
  readonly callout?: Callout;
  readonly part?: Part;
  /** A plain number has these in place of the requirement's limits. */
  readonly numberLimits?: NumberLimits;
  /** At Ⓜ or Ⓛ. */
  readonly takesBonus: boolean;
  /** Of the part's lengths, and of a measured value. */
  readonly calloutUnit: Unit;
  readonly measuredUnit: Unit;
  readonly unitDecisions: readonly Decision[];
}

const IN_WORDS: Readonly<Partial<Record<Unit, string>>> = { in: 'inches' };

/** The part's own, or else the one unit that the callout is written in, or else the row's. */
function unitOf({ callout, part, given }: Subject, rowUnit: Unit, decisions: Decision[]): Unit {
  const { demand, text } = part;
  const own = writtenUnit(demand);
  const isLent = 'nominal' in demand && !demand.nominal.unit && own !== undefined && own !== rowUnit;
  if ((own && !isLent) || demand.kind === 'THREAD' || demand.kind === 'ROUGHNESS') return own ?? rowUnit;
  const others = new Set(
    callout.parts.map((other) => writtenUnit(other.demand)).filter((unit) => unit === 'mm' || unit === 'in'),
  );
  const [unit = rowUnit] = own ? [own] : others.size === 1 ? others : [];
  if (demand.kind === 'ANGLE') return unit;
  const nominal = demand.kind === 'GEOMETRIC' ? (demand.own ?? demand.number) : demand.nominal;
  const fraction = nominal?.decimals === 'fraction';
  if (unit === 'mm' && rowUnit === 'mm' && !fraction) return unit;
  const facts = { fraction, inches: unit === 'in', class: demand.kind === 'FIT' && nominal?.decimals === 0 };
  const guesses = [given.callout.replace(/\d+ ?\/ ?\d+/, '$&"'), given.callout.replace('/', '~')];
  const written = unit === rowUnit ? 'nowhere' : 'in another part';
  decisions.push(settle(unitOfSize, { ...facts, written }, `Write the unit after the number in "${text}".`, guesses));
  return unit;
}

function rowLength({ callout: { length }, given: { lengthMm } }: Subject, unit: Unit): Quantity | undefined {
  const given = lengthMm !== undefined ? checkedInput('L', 'lengthMm', lengthMm, 'mm') : undefined;
  return length ? agreedLength(writtenInput('L', 'The length', length, unit), given) : given;
}

export function bonusOf(bonus: number | undefined, rowUnit: Unit): Quantity | undefined {
  if (bonus === undefined) return undefined;
  return checkedInput('bonus', 'bonus', bonus, rowUnit, { zero: true, anyPrecision: true });
}

function requirementOf(subject: Subject, around: Surroundings, drawing: Drawing, rowUnit: Unit): Requirement {
  const {
    part: { demand },
    given,
    isMeasured,
    isChosen,
  } = subject;
  const extra = bonusOf(subject.bonus, rowUnit);
  switch (demand.kind) {
    case 'THREAD':
      return threadRequirement(demand, around, drawing, isMeasured, given.diameter);
    case 'FIT':
      return fitRequirement(demand, around, isMeasured, isChosen);
    case 'GEOMETRIC':
      return geometricRequirement(demand, around, extra);
    case 'ROUGHNESS':
      return roughnessRequirement(demand, around);
    default:
      return dimensionRequirement(demand, around);
  }
}

function boundsOf(limits: Limits | null): Bounds | undefined {
  if (!limits) return undefined;
  const { basic, min, max, tolerance } = limits;
  return { basic: basic.value, min: min?.value, max: max?.value, tolerance: tolerance?.value };
}

/** What the drawing asks of one part, and in which units. */
function specifyPart(subject: Subject, drawing: Drawing): Specification {
  const { demand, reference = false } = subject.part;
  const rowUnit = UNITS[subject.given.unit ?? drawing.unit];
  const unitDecisions: Decision[] = [];
  if (subject.part.namesake) {
    const { written, number, other, guesses } = subject.part.namesake;
    unitDecisions.push(settle(threadOrSize, { written, number, inches: rowUnit === 'in' }, other, guesses));
  }
  const unit = unitOf(subject, rowUnit, unitDecisions);
  const length = rowLength(subject, unit === 'µm' ? rowUnit : unit);
  const around = { note: drawing.note, drawingUnit: UNITS[drawing.unit], unit, reference, length };
  const requirement = requirementOf(subject, around, drawing, rowUnit);
  const measuredUnit = demand.kind === 'ANGLE' ? '°' : demand.kind === 'ROUGHNESS' ? 'µm' : rowUnit;
  const written = demand.kind === 'ANGLE' ? '°' : demand.kind === 'ROUGHNESS' ? (demand.nominal.unit ?? 'µm') : unit;
  if (subject.isMeasured && written !== measuredUnit) {
    const [taken, other] = [measuredUnit, written].map((one) => IN_WORDS[one as Unit] ?? one);
    unitDecisions.push(settle(unitOfMeasured, {}, `The measured value was read in ${taken}, not in ${other}.`));
  }
  const takesBonus = demand.kind === 'GEOMETRIC' && demand.takesBonus;
  return {
    kind: demand.kind,
    requirement,
    bounds: boundsOf(requirement.limits),
    callout: subject.callout,
    part: subject.part,
    takesBonus,
    calloutUnit: unit,
    measuredUnit,
    unitDecisions,
  };
}

/** What a row asks whose limits come from its callout. */
export function specifyCallout(
  given: Characteristic,
  drawing: Drawing,
  isMeasured: boolean,
  bonus: number | undefined,
): Specification {
  const callout = orThrow(drawing.read(given.callout));
  const index = namedPart(callout, given);
  const part = callout.parts[index ?? 0] as Part;
  return specifyPart({ given, callout, part, isChosen: index !== undefined, isMeasured, bonus }, drawing);
}
