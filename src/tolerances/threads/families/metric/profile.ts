import { codesOf, SIDES, type Side } from '../../../../data/codes.ts';
import { GRADES, POSITIONS } from '../../../../data/din-13-14/classes.ts';
import { coatOnPitchDiameter } from '../../../../data/din-13-14/coating.ts';
import { din13_14 } from '../../../../data/din-13-14/standard.ts';
import { engagementLengths } from '../../../../data/din-13-14/tables.ts';
import { iso68_1 } from '../../../../data/iso-68-1/standard.ts';
import type { ClassNames } from '../../../../notation/designation.ts';
import { type ThreadClass, zonesOf } from '../../../../notation/thread-class.ts';
import { defaultClasses } from '../../../../rules/din-13-14/classes.ts';
import { groupByLength, groupByMark } from '../../../../rules/din-13-14/engagement.ts';
import { fitPositions, smallThreadGrades } from '../../../../rules/din-13-14/fits.ts';
import { diameterScope, pitchScope } from '../../../../rules/din-13-14/scope.ts';
import { source } from '../../../../rules/din-13-14/tolerances.ts';
import type { Decision } from '../../../../rules/engine/decide.ts';
import { metricStarts } from '../../../../rules/iso-965-1/starts.ts';
import { mm } from '../../../../trace/quantity.ts';
import { settle } from '../../../../trace/settle.ts';
import { auditOf } from '../graded/audit.ts';
import { engagementLookups, normalLengths } from '../graded/formulas.ts';
import { type GradedProfile, gradedProfile } from '../graded/profile.ts';
import type { GradedSize } from '../graded/standard.ts';
import { recommend } from './advice.ts';
import { rootContour } from './contour.ts';
import { basicSizes, dimensions } from './dimensions.ts';
import { boltLimits, nutLimits } from './limits.ts';
import * as lookups from './lookups.ts';
import { plannedPitches, readPitch } from './pitch.ts';
import { stressArea, tapDrill } from './workshop.ts';

/** The positions nearest to the zero line first. */
function combinations(side: Side, pitchGrades: readonly number[], crestGrades: readonly number[]): ThreadClass[] {
  return POSITIONS[side]
    .toReversed()
    .flatMap((position) =>
      pitchGrades.flatMap((grade) =>
        crestGrades.map((crest) => ({ pitch: { grade, position }, crest: { grade: crest, position } })),
      ),
    );
}

function review({ d }: GradedSize, classes: ClassNames): Decision[] {
  const decisions: Decision[] = [];
  for (const side of codesOf(SIDES)) {
    const name = classes[side];
    if (!name) continue;
    const { pitch, crest } = zonesOf(name);
    decisions.push(
      settle(smallThreadGrades, { d: mm(d), side, 'coarsest grade': Math.max(pitch.grade, crest.grade) }, name),
    );
  }
  if (classes.INTERNAL && classes.EXTERNAL) {
    const fit = `${zonesOf(classes.INTERNAL).pitch.position}/${zonesOf(classes.EXTERNAL).pitch.position}`;
    decisions.push(settle(fitPositions, { fit }, fit));
  }
  return decisions;
}

const engagement = engagementLookups(engagementLengths, 'S', din13_14.clauses.engagementFormula);

export const metric: GradedProfile = gradedProfile(
  {
    form: { flankAngles: [30, 30], clause: iso68_1.clauses.profile, dimensions },
    source,
    diameterScope,
    pitchScope,
    starts: metricStarts,
    pitchTable: engagementLengths,
    plannedPitches,
    leadPassesForPitch: false,
    candidateClasses: {
      INTERNAL: combinations('INTERNAL', GRADES.D2, GRADES.D1),
      EXTERNAL: combinations('EXTERNAL', GRADES.d2, GRADES.d),
    },
    readPitch,
    basicSizes,
    assumedClasses({ d, P }, { oldForm }) {
      const decision = settle(defaultClasses, { d: mm(d), P: mm(P), 'old form': oldForm ?? 'none' });
      return { classes: decision.outcome, decisions: [decision] };
    },
    limits: (side, threadClass, size, nut) =>
      side === 'INTERNAL' ? nutLimits(threadClass, size) : boltLimits(threadClass, size, nut),
  },
  {
    engagement: { normal: normalLengths(engagement), byLength: groupByLength, byMark: groupByMark, marksLong: true },
    recommend,
    review,
    coating: coatOnPitchDiameter,
    rootContour,
    stressArea,
    tapDrill,
    audit: auditOf([...Object.values(lookups), ...Object.values(engagement)], source),
  },
);
