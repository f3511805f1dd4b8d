import { PITCH_CLASSES } from '../../../../data/iso-2903/classes.ts';
import { iso2903 } from '../../../../data/iso-2903/standard.ts';
import * as tables from '../../../../data/iso-2903/tables.ts';
import { iso2904 } from '../../../../data/iso-2904/standard.ts';
import { crestClearances } from '../../../../data/iso-2904/tables.ts';
import type { ThreadClass } from '../../../../notation/thread-class.ts';
import * as rules from '../../../../rules/iso-2903/threads.ts';
import { materialRemains } from '../../../../rules/toltrace/geometry.ts';
import { trapezoidalDefault } from '../../../../rules/toltrace/notation.ts';
import { lazy } from '../../../../support/lazy.ts';
import { mm, type Quantity } from '../../../../trace/quantity.ts';
import { settle } from '../../../../trace/settle.ts';
import { downFrom, minimumOnly, upFrom } from '../../../limits.ts';
import { readCell } from '../../../read-cell.ts';
import type { BasicSizes, Dimensions, SideLimits } from '../../profile.ts';
import { basicSize, nominalAsBasic, screwMinorTolerance, zeroDeviation } from '../graded/formulas.ts';
import { byGrade, byPosition, type Lookup, lookUp } from '../graded/lookup.ts';
import { checkClass, simpleClasses, writtenPitch } from '../graded/power-threads.ts';
import { type GradedProfile, gradedProfile } from '../graded/profile.ts';
import type { GradedSize } from '../graded/standard.ts';

const { system } = iso2903.clauses;
const clause = iso2904.clauses.profile;

const screwDeviation: Lookup = { symbol: 'es', table: tables.deviations, column: byPosition };
const screwPitch: Lookup = { symbol: 'Td2', table: tables.screwPitchTolerances, column: byGrade };
const screwMajor: Lookup = { symbol: 'Td', table: tables.crestTolerances, column: () => 'Td' };
const nutPitch: Lookup = { symbol: 'TD2', table: tables.nutPitchTolerances, column: byGrade };
const nutMinor: Lookup = { symbol: 'TD1', table: tables.crestTolerances, column: () => 'TD1' };

function basicSizes(d: Quantity, P: Quantity): BasicSizes {
  const operands = { d, P, ac: readCell('ac', crestClearances, mm(P), 'ac') };
  return {
    D: basicSize('D4', 'd + 2 * ac', clause, operands),
    D2: basicSize('D2', 'd - P / 2', clause, operands),
    D1: basicSize('D1', 'd - P', clause, operands),
    d: nominalAsBasic('d', d, clause),
    d2: basicSize('d2', 'd - P / 2', clause, operands),
    d3: basicSize('d3', 'd - P - 2 * ac', clause, operands),
  };
}

function nutLimits(threadClass: ThreadClass, size: GradedSize): SideLimits {
  const decisions = [checkClass(rules.permittedClasses, threadClass)];
  const TD2 = lookUp(nutPitch, size, threadClass.pitch);
  const TD1 = lookUp(nutMinor, size);
  const EI = zeroDeviation('EI', 'H', system);
  return {
    decisions,
    major: lazy(() => minimumOnly(size.basic().D, EI)),
    pitch: lazy(() => upFrom(size.basic().D2, EI, TD2)),
    minor: lazy(() => upFrom(size.basic().D1, EI, TD1)),
  };
}

function screwLimits(threadClass: ThreadClass, size: GradedSize): SideLimits {
  const decisions = [checkClass(rules.permittedClasses, threadClass)];
  const Td2 = lookUp(screwPitch, size, threadClass.pitch);
  const es = lookUp(screwDeviation, size, threadClass.pitch);
  const Td = lookUp(screwMajor, size);
  const zero = zeroDeviation('es(h)', 'h', system);
  const minor = downFrom(size.basic().d3, zero, screwMinorTolerance(Td2, es, system));
  decisions.push(settle(materialRemains, { size: mm(minor.min) }, 'd3min'));
  return {
    decisions,
    major: lazy(() => downFrom(size.basic().d, zero, Td)),
    pitch: lazy(() => downFrom(size.basic().d2, es, Td2)),
    minor: () => minor,
  };
}

function dimensions({ P }: GradedSize): Dimensions {
  const ac = readCell('ac', crestClearances, mm(P), 'ac');
  return {
    triangleHeight: basicSize('H', 'P / (2 * tan(15))', clause, { P }),
    flankOverlap: basicSize('H1', 'P / 2', clause, { P }),
    externalDepth: basicSize('h3', 'P / 2 + ac', clause, { P, ac }),
    rootRadius: readCell('R2max', crestClearances, mm(P), 'R2max'),
    maxCrestRadius: readCell('R1max', crestClearances, mm(P), 'R1max'),
    crestClearance: ac,
  };
}

export const trapezoidal: GradedProfile = gradedProfile({
  form: { flankAngles: [15, 15], clause, dimensions },
  source: rules.source,
  diameterScope: rules.diameterScope,
  pitchScope: rules.pitchScope,
  starts: rules.starts,
  leadPassesForPitch: true,
  pitchTable: tables.screwPitchTolerances,
  candidateClasses: simpleClasses(PITCH_CLASSES),
  readPitch: writtenPitch,
  basicSizes,
  assumedClasses() {
    const decision = settle(trapezoidalDefault, {});
    return { classes: decision.outcome, decisions: [decision] };
  },
  limits: (side, threadClass, size) => (side === 'INTERNAL' ? nutLimits : screwLimits)(threadClass, size),
});
