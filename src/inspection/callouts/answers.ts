import { type Fit, fitProvenance } from '../../tolerances/fits/fit.ts';
import type { Limits } from '../../tolerances/limits.ts';
import { threadProvenance } from '../../tolerances/threads/provenance.ts';
import type { Thread } from '../../tolerances/threads/thread.ts';
import type { Provenance } from '../../trace/reasons.ts';
import { Refusal } from '../../trace/refusal.ts';
import type { Characteristic } from '../characteristic.ts';
import { characteristicProvenance } from '../provenance.ts';
import type { CalloutAnswer } from './any-callout.ts';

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
