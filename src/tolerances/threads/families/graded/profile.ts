import type { Side } from '../../../../data/codes.ts';
import { designationText, type GradedDesignation } from '../../../../notation/designation.ts';
import { classText, isCompound, type ThreadClass, zonesOf } from '../../../../notation/thread-class.ts';
import { gradedDesignationOf } from '../../../../notation/thread-parts.ts';
import { mm } from '../../../../trace/quantity.ts';
import type { Capabilities } from '../../capabilities.ts';
import type { Profile } from '../../profile.ts';
import { alternatives } from './alternatives.ts';
import { gradedSize, sizeRanges } from './size.ts';
import type { GradedSize, GradedStandard } from './standard.ts';

export type GradedProfile = Profile<GradedDesignation, GradedSize>;

export function gradedProfile(standard: GradedStandard, capabilities: Capabilities<GradedSize> = {}): GradedProfile {
  const names = (keeps: (threadClass: ThreadClass) => boolean): Record<Side, string[]> => ({
    INTERNAL: standard.candidateClasses.INTERNAL.filter(keeps).map(classText),
    EXTERNAL: standard.candidateClasses.EXTERNAL.filter(keeps).map(classText),
  });
  const profile: GradedProfile = {
    ...capabilities,
    form: () => standard.form,
    size: (written, basis) => gradedSize(standard, profile, written, basis),
    classes: {
      candidates: names(() => true),
      plain: names((threadClass) => !isCompound(threadClass)),
      assumed: standard.assumedClasses,
      limits: (side, className, size, nut) => standard.limits(side, zonesOf(className), size, nut),
    },
    naming: {
      text: ({ family, diameter, classes, group, hand }, { P, lead }) =>
        designationText({ family, diameter, pitch: mm(P), lead: mm(lead), classes, group, hand }),
      fromParts: gradedDesignationOf,
      alternatives: (written, basis) => alternatives(standard, written, () => profile.size(written, basis)),
    },
    sizeRanges: () => sizeRanges(standard),
  };
  return profile;
}
