import type { GradedDiameter } from '../../../../data/din-13-14/classes.ts';
import { din13_14 } from '../../../../data/din-13-14/standard.ts';
import { classText, isCompound, type ThreadClass, type Zone } from '../../../../notation/thread-class.ts';
import { compoundPositions, permittedGrades, permittedPositions } from '../../../../rules/din-13-14/classes.ts';
import { deviationFormulas } from '../../../../rules/din-13-14/deviations.ts';
import { boltPitchCutOff, nutPitchCutOff } from '../../../../rules/din-13-14/tolerances.ts';
import type { Decision } from '../../../../rules/engine/decide.ts';
import { wideClearanceOverlap } from '../../../../rules/toltrace/geometry.ts';
import { lazy } from '../../../../support/lazy.ts';
import { decidedBy, mm, type Quantity, um } from '../../../../trace/quantity.ts';
import { unlessRefused } from '../../../../trace/refusal.ts';
import { settle } from '../../../../trace/settle.ts';
import { derive } from '../../../../trace/steps.ts';
import { type ClosedLimits, downFrom, minimumOnly, upFrom } from '../../../limits.ts';
import type { SideLimits, ThreadSide } from '../../profile.ts';
import { basicSize, zeroDeviation } from '../graded/formulas.ts';
import { type Lookup, lookUp } from '../graded/lookup.ts';
import type { GradedSize } from '../graded/standard.ts';
import { triangleHeight } from './dimensions.ts';
import { boltDeviation, boltMajor, boltPitch, nutDeviation, nutMinor, nutPitch } from './lookups.ts';

const { clauses } = din13_14;

const SMOOTHED = 'DIN 13-15 prints smoothed values for positions a to d, which can lie some 10 µm away.';

function checkClass(threadClass: ThreadClass, pitchName: GradedDiameter, crestName: GradedDiameter): Decision[] {
  const { pitch, crest } = threadClass;
  const decisions: Decision[] = [];
  for (const position of new Set([pitch.position, crest.position])) {
    decisions.push(settle(permittedPositions, { position }, position));
  }
  decisions.push(settle(permittedGrades, { diameter: pitchName, grade: pitch.grade }, pitchName));
  decisions.push(settle(permittedGrades, { diameter: crestName, grade: crest.grade }, crestName));
  if (isCompound(threadClass)) {
    decisions.push(
      settle(compoundPositions, { 'same position': pitch.position === crest.position }, classText(threadClass)),
    );
  }
  return decisions;
}

interface Shift {
  readonly deviation: Quantity;
  readonly wide: boolean;
}

function shiftOf(lookup: Lookup, size: GradedSize, zone: Zone): Shift {
  const range = settle(deviationFormulas, { position: zone.position, P: mm(size.P) }, `position ${zone.position}`);
  const wide = range.outcome.smoothedElsewhere === true;
  const deviation = range.outcome.expression
    ? lookUp(wide ? { ...lookup, caveat: SMOOTHED } : lookup, size, zone, range)
    : decidedBy(zeroDeviation(lookup.symbol, zone.position, range.applied.clause), range);
  return { deviation, wide };
}

function shiftsOf(lookup: Lookup, size: GradedSize, { pitch, crest }: ThreadClass): Record<keyof ThreadClass, Shift> {
  const shift = shiftOf(lookup, size, pitch);
  return { pitch: shift, crest: crest.position === pitch.position ? shift : shiftOf(lookup, size, crest) };
}

export function nutLimits(threadClass: ThreadClass, size: GradedSize): SideLimits {
  const decisions = checkClass(threadClass, 'D2', 'D1');
  const shifts = shiftsOf(nutDeviation, size, threadClass);
  let TD2 = lookUp(nutPitch, size, threadClass.pitch);
  if (TD2.origin === 'FORMULA') TD2 = decidedBy(TD2, settle(nutPitchCutOff, { 'TD2/P': TD2.value / size.P.value }));
  const TD1 = lookUp(nutMinor, size, threadClass.crest);
  return {
    decisions,
    major: lazy(() => minimumOnly(size.basic().D, shifts.pitch.deviation)),
    pitch: lazy(() => upFrom(size.basic().D2, shifts.pitch.deviation, TD2)),
    minor: lazy(() => upFrom(size.basic().D1, shifts.crest.deviation, TD1)),
  };
}

/** Td2 is held against the Td of its own grade, or against the one in use where Td lacks that grade. */
function cutOff(Td2: Quantity, TdInUse: Quantity, { pitch, crest }: ThreadClass, size: GradedSize): Quantity {
  const ownTd = unlessRefused(() => {
    settle(permittedGrades, { diameter: 'd', grade: pitch.grade });
    return lookUp(boltMajor, size, pitch);
  });
  const subject = `Td of grade ${(ownTd ? pitch : crest).grade}`;
  return decidedBy(Td2, settle(boltPitchCutOff, { Td2: um(Td2), Td: um(ownTd ?? TdInUse) }, subject));
}

export function boltLimits(threadClass: ThreadClass, size: GradedSize, nut?: ThreadSide): SideLimits {
  const decisions = checkClass(threadClass, 'd2', 'd');
  const shifts = shiftsOf(boltDeviation, size, threadClass);
  // Td first: where it is blank, the cut-off of 9.5.1 is not what explains a blank Td2.
  const Td = lookUp(boltMajor, size, threadClass.crest);
  let Td2 = lookUp(boltPitch, size, threadClass.pitch);
  if (Td2.origin === 'FORMULA') Td2 = cutOff(Td2, Td, threadClass, size);
  const major = lazy(() => downFrom(size.basic().d, shifts.crest.deviation, Td));
  const pitch = lazy(() => downFrom(size.basic().d2, shifts.pitch.deviation, Td2));
  if (shifts.pitch.wide || shifts.crest.wide) {
    const facts = {
      'least major diameter': mm(major().min),
      'minor diameter of the nut': mm(nut?.minor().max ?? size.basic().D1),
    };
    const { position } = shifts.crest.wide ? threadClass.crest : threadClass.pitch;
    decisions.push(settle(wideClearanceOverlap, facts, `position ${position}`));
  }
  return { decisions, major, pitch, minor: lazy(() => rootLimits(size, pitch())) };
}

function rootLimits({ basic: sizes, P }: GradedSize, { min: d2min, upperDeviation }: ClosedLimits): ClosedLimits {
  const basic = sizes().d3;
  const max = basicSize('d3max', 'basic + es', clauses.root, { basic, es: upperDeviation });
  const min = basicSize('d3min', 'd2min - H + P / 4', clauses.root, { d2min, H: triangleHeight(P), P });
  const tolerance = derive('Td3', 'high - low', { high: max, low: min });
  return {
    basic,
    min,
    max,
    tolerance,
    upperDeviation,
    lowerDeviation: derive('ei', 'low - basic', { low: min, basic }),
  };
}
