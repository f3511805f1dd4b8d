import { GRADES, HOLE_LETTERS, SHAFT_LETTERS } from '../../data/iso-286-1/symbols.ts';
import { type FitCallout, type FitClass, fitText, readFitCallout } from '../../notation/fit-callout.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import { fitKinds } from '../../rules/iso-286-1/scope.ts';
import { type Quantity, um } from '../../trace/quantity.ts';
import type { Notice, Refusal } from '../../trace/refusal.ts';
import { input } from '../../trace/steps.ts';
import { ancestry, decisionsOf, noticesOf } from '../../trace/walk.ts';
import { type Clearance, type ClosedLimits, clearance, valuesOf } from '../limits.ts';
import { type Settled, settle } from '../settle.ts';
import { answerOrSuggest } from '../suggestions.ts';
import { zoneLimits } from './zone.ts';

export interface Fit {
  readonly written: FitCallout;
  readonly hole?: ClosedLimits;
  readonly shaft?: ClosedLimits;
  readonly clearance?: Clearance;
  readonly kind?: Settled<'CLEARANCE' | 'TRANSITION' | 'INTERFERENCE'>;
  /** On how a callout of unknown kind was read. */
  readonly calloutNotices?: readonly Notice[];
}

export function resolveFit(written: FitCallout): Fit {
  const hole = written.hole && zoneLimits('hole', written.hole, input('D', written.size, 'mm'));
  const shaft = written.shaft && zoneLimits('shaft', written.shaft, input('d', written.size, 'mm'));
  const { min, max } = hole && shaft ? clearance(hole, shaft) : { min: null, max: null };
  if (!min || !max) return { written, hole, shaft };
  const kind = settle(fitKinds, { 'least clearance': um(min), 'greatest clearance': um(max) });
  return { written, hole, shaft, clearance: { min, max }, kind };
}

export function fitProvenance({ hole, shaft, kind }: Fit): { steps: Quantity[]; decisions: Decision[] } {
  const steps = ancestry([hole, shaft].flatMap((limits) => (limits ? valuesOf(limits) : [])));
  return { steps, decisions: [...decisionsOf(steps), ...(kind ? [kind] : [])] };
}

export function fitNotices(fit: Fit): Notice[] {
  const { steps, decisions } = fitProvenance(fit);
  return [...noticesOf(steps, decisions), ...(fit.calloutNotices ?? [])];
}

/** The same callout with one grade or one letter moved, by ever more places. */
function* neighbours(written: FitCallout): Generator<string> {
  for (const places of [1, -1, 2, -2, 3, -3, 4, -4]) {
    for (const [part, letters] of [
      ['hole', HOLE_LETTERS],
      ['shaft', SHAFT_LETTERS],
    ] as const) {
      const fitClass = written[part];
      if (!fitClass) continue;
      const [grade, letter] = [
        GRADES[GRADES.indexOf(fitClass.grade) + places],
        letters[letters.indexOf(fitClass.letter) + places],
      ];
      if (grade) yield fitText({ ...written, [part]: { ...fitClass, grade } satisfies FitClass });
      if (letter) yield fitText({ ...written, [part]: { ...fitClass, letter } satisfies FitClass });
    }
  }
}

export function answerFit(callout: string): Fit | Refusal {
  let written: FitCallout | undefined;
  return answerOrSuggest(
    () => {
      written = readFitCallout(callout);
      return resolveFit(written);
    },
    (other) => fitText(resolveFit(readFitCallout(other)).written),
    () => (written ? neighbours(written) : []),
  );
}
