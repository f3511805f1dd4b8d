import type { Callout, Dimension, Geometric } from '../../notation/callout.ts';
import type { OwnTolerance } from '../../notation/dimension.ts';
import type { GeneralNote } from '../../notation/general-note.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import { materialRemains } from '../../rules/toltrace/geometry.ts';
import { geometricNumber, governingTolerance, plausibleDeviation } from '../../rules/toltrace/inspection.ts';
import { mm, type Quantity } from '../../trace/quantity.ts';
import { Refusal } from '../../trace/refusal.ts';
import { derive, input } from '../../trace/steps.ts';
import { resolveFit } from '../fits/fit.ts';
import { circularity, generalValue, parallelism, runout, untabledValue } from '../general/features.ts';
import { type Limits, openBetween, plusMinus } from '../limits.ts';
import { type Settled, settle } from '../settle.ts';

/** What the drawing says around a callout. */
export interface Surroundings {
  readonly note?: GeneralNote;
  readonly reference: boolean;
  /** The length that picks the row for an angle or a geometric feature. */
  readonly length?: Quantity;
}

export interface Requirement {
  readonly governing: Settled<'OWN' | 'GENERAL' | 'NONE'>;
  readonly limits: Limits | null;
  readonly decisions: readonly Decision[];
}

export function governing(own: boolean, { note, reference }: Surroundings): Requirement['governing'] {
  return settle(governingTolerance, { reference, 'own tolerance': own, 'general note': note !== undefined });
}

function needed<Value>(value: Value | null | undefined, request: string): Value {
  if (value) return value;
  throw new Refusal('UNREADABLE', request);
}

/** The length that a callout spells out, unless another was given for the same purpose. */
export function agreedLength(writtenMm: number, other: Quantity | undefined): Quantity {
  if (other && mm(other) !== writtenMm) {
    throw new Refusal('UNREADABLE', `Two lengths are given: ${writtenMm} and ${mm(other)} mm.`);
  }
  return input('L', writtenMm, 'mm');
}

function ownLimits(basic: Quantity, own: OwnTolerance): Limits {
  const deviation = (end: 'lower' | 'upper'): Quantity | null =>
    own[end] === undefined ? null : input(`${end} deviation`, own[end], basic.unit);
  const [lower, upper] = [deviation('lower'), deviation('upper')];
  return openBetween(basic, lower, upper, lower && upper && derive('T', 'upper - lower', { upper, lower }));
}

export function dimensionRequirement({ kind, nominal, own }: Dimension, around: Surroundings): Requirement {
  const decision = governing(own !== undefined, around);
  const basic = kind === 'ANGLE' ? input('α', nominal, '°') : input('L', nominal, 'mm');
  let limits: Limits | null = null;
  if (decision.outcome === 'OWN' && own) {
    const widest = Math.max(Math.abs(own.lower ?? 0), Math.abs(own.upper ?? 0));
    settle(plausibleDeviation, {
      deviation: kind === 'ANGLE' ? 0 : widest,
      'deviation/size': widest / nominal,
      'minus only': own.upper === 0,
    });
    limits = ownLimits(basic, own);
  }
  if (decision.outcome === 'GENERAL' && around.note) {
    const size =
      kind === 'ANGLE'
        ? needed(
            around.length,
            `The general tolerance of an angle needs the length of its shorter side, as in "${nominal}° L=50".`,
          )
        : basic;
    const feature = ({ SIZE: 'linear', EDGE: 'brokenEdge', ANGLE: 'angular' } as const)[kind];
    limits = plusMinus(basic, generalValue(around.note, feature, size));
  }
  // An edge may run down to sharp, but no further.
  if (limits?.min && (kind === 'SIZE' || (kind === 'EDGE' && limits.min.value < 0)))
    settle(materialRemains, { size: mm(limits.min) }, 'the lower limit');
  return { governing: decision, limits, decisions: [] };
}

function sizeTolerance(size: Callout | undefined, note: GeneralNote, example: string): Quantity {
  const request = `The general tolerance needs one toleranced size, as in "${example}".`;
  if (size?.kind === 'FIT' && !(size.fit.hole && size.fit.shaft)) {
    const { hole, shaft } = resolveFit(size.fit);
    return needed(hole ?? shaft, request).tolerance;
  }
  const requirement = size?.kind === 'SIZE' ? dimensionRequirement(size, { note, reference: false }) : null;
  return needed(requirement?.limits?.tolerance, request);
}

function generalZone({ feature, size }: Geometric, note: GeneralNote, length: Quantity | undefined): Quantity {
  const rowLength = (): Quantity =>
    needed(length, `The general tolerance of ${feature} needs the length that picks its row: add "L=120", say.`);
  if (feature === 'circularity') return circularity(note, sizeTolerance(size, note, 'circularity Ø25 H7'));
  if (feature === 'parallelism')
    return parallelism(note, rowLength(), sizeTolerance(size, note, 'parallelism 20 ±0.1 L=120'));
  if (feature === 'cylindricity' || feature === 'coaxiality') return untabledValue(feature);
  if (feature === 'runout') return runout(note);
  return generalValue(note, feature, rowLength());
}

const BY_LENGTH: readonly string[] = ['straightness', 'flatness', 'perpendicularity', 'symmetry'];

export function geometricRequirement(written: Geometric, around: Surroundings): Requirement {
  const { feature, symbol, number } = written;
  let { own, size } = written;
  let { length } = around;
  const decisions: Decision[] = [];
  if (number !== undefined) {
    const byLength = BY_LENGTH.includes(feature);
    const reading = settle(geometricNumber, { number, symbol, 'length wanted': byLength && !length }, feature);
    decisions.push(reading);
    if (reading.outcome === 'TOLERANCE') own = number;
    else if (!byLength) size = { kind: 'SIZE', nominal: number };
    else length = agreedLength(number, length);
  }
  const decision = governing(own !== undefined, around);
  let zone: Quantity | null = null;
  if (decision.outcome === 'OWN' && own) zone = input(feature, own, 'mm');
  if (decision.outcome === 'GENERAL' && around.note) zone = generalZone({ ...written, size }, around.note, length);
  const limits = zone && {
    basic: derive('ideal', '0', {}),
    min: null,
    max: zone,
    tolerance: zone,
    lowerDeviation: null,
    upperDeviation: zone,
  };
  return { governing: decision, limits, decisions };
}
