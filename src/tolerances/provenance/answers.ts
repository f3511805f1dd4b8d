import type { Provenance } from '../../trace/reasons.ts';
import { Refusal } from '../../trace/refusal.ts';
import { type Fit, fitProvenance } from '../fits/fit.ts';
import type { CalloutAnswer } from '../inspection/any-callout.ts';
import type { Characteristic } from '../inspection/characteristic.ts';
import { characteristicProvenance } from '../inspection/provenance.ts';
import type { Limits } from '../limits.ts';
import { threadProvenance } from '../threads/provenance.ts';
import type { Thread } from '../threads/thread.ts';

/** An answer that has limits: neither a note nor a refusal. */
export type SizedAnswer = Thread | Fit | Characteristic;

export function isSized(answer: CalloutAnswer): answer is SizedAnswer {
  return !(answer instanceof Refusal || 'envelope' in answer);
}

export function answerProvenance(answer: SizedAnswer): Provenance {
  if ('outcome' in answer) return characteristicProvenance(answer);
  return 'sides' in answer ? threadProvenance(answer) : fitProvenance(answer);
}

/** The limits of each size that an answer has. */
export function answerLimits(answer: SizedAnswer): Limits[] {
  if ('outcome' in answer) return [answer.specification?.requirement.limits ?? []].flat();
  if (!('sides' in answer)) return [answer.hole ?? [], answer.shaft ?? []].flat();
  return Object.values(answer.sides).flatMap(({ major, pitch, minor }) => [major(), pitch(), minor()]);
}
