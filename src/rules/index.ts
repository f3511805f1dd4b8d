import * as din13_14Advice from './din-13-14/advice.ts';
import * as din13_14Classes from './din-13-14/classes.ts';
import * as din13_14Coating from './din-13-14/coating.ts';
import * as din13_14Deviations from './din-13-14/deviations.ts';
import * as din13_14Engagement from './din-13-14/engagement.ts';
import * as din13_14Fits from './din-13-14/fits.ts';
import * as din13_14Scope from './din-13-14/scope.ts';
import * as din13_14Tolerances from './din-13-14/tolerances.ts';
import * as din513_3Classes from './din-513-3/classes.ts';
import * as din513_3Deviations from './din-513-3/deviations.ts';
import * as din513_3Engagement from './din-513-3/engagement.ts';
import * as din513_3OddCells from './din-513-3/odd-cells.ts';
import * as din513_3Scope from './din-513-3/scope.ts';
import * as din513_3Tolerances from './din-513-3/tolerances.ts';
import type { Rule, RuleSet } from './engine/rule.ts';
import * as iso286_1Deviations from './iso-286-1/deviations.ts';
import * as iso286_1Scope from './iso-286-1/scope.ts';
import * as iso965_1Starts from './iso-965-1/starts.ts';
import * as iso2768_1General from './iso-2768-1/general.ts';
import * as iso2768_2General from './iso-2768-2/general.ts';
import * as iso2903Threads from './iso-2903/threads.ts';
import * as toltraceChamferReadings from './toltrace/chamfer-readings.ts';
import * as toltraceClassReadings from './toltrace/class-readings.ts';
import * as toltraceCountReadings from './toltrace/count-readings.ts';
import * as toltraceFrameReadings from './toltrace/frame-readings.ts';
import * as toltraceGeometry from './toltrace/geometry.ts';
import * as toltraceInspection from './toltrace/inspection.ts';
import * as toltraceNotation from './toltrace/notation.ts';
import * as toltraceNumberReadings from './toltrace/number-readings.ts';
import * as toltraceUnitReadings from './toltrace/unit-readings.ts';
import * as toltraceWires from './toltrace/wires.ts';
import * as toltraceWorkshop from './toltrace/workshop.ts';

/** Every rule file, each of which exports only rule sets and types. */
const files: readonly Record<string, RuleSet>[] = [
  din13_14Advice,
  din13_14Classes,
  din13_14Coating,
  din13_14Deviations,
  din13_14Engagement,
  din13_14Fits,
  din13_14Scope,
  din13_14Tolerances,
  din513_3Classes,
  din513_3Deviations,
  din513_3Engagement,
  din513_3OddCells,
  din513_3Scope,
  din513_3Tolerances,
  iso2768_1General,
  iso2768_2General,
  iso286_1Deviations,
  iso286_1Scope,
  iso2903Threads,
  iso965_1Starts,
  toltraceGeometry,
  toltraceInspection,
  toltraceNotation,
  toltraceChamferReadings,
  toltraceClassReadings,
  toltraceCountReadings,
  toltraceFrameReadings,
  toltraceNumberReadings,
  toltraceUnitReadings,
  toltraceWires,
  toltraceWorkshop,
];

export const ruleSets: readonly RuleSet[] = files.flatMap((file) => Object.values(file));

export const rules: readonly Rule[] = ruleSets.flatMap((set) => set.rules);

export const rulesById: ReadonlyMap<string, Rule> = new Map(rules.map((rule) => [rule.id, rule]));

if (rulesById.size !== rules.length) throw new Error('Two rules share an id');
