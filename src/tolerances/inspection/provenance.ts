import type { Clause } from '../../data/standard.ts';
import { conventions } from '../../data/toltrace/standard.ts';
import type { Decision } from '../../rules/engine.ts';
import type { Quantity } from '../../trace/quantity.ts';
import type { Notice } from '../../trace/refusal.ts';
import { ancestry, clausesOf, decisionsOf, noticesOf } from '../../trace/walk.ts';
import { valuesOf } from '../limits.ts';
import { threadNotices } from '../threads/provenance.ts';
import type { Characteristic } from './characteristic.ts';

function stepsBehind({ limits }: Characteristic): Quantity[] {
  return ancestry(limits ? valuesOf(limits) : []);
}

export function characteristicDecisions(characteristic: Characteristic): Decision[] {
  const { refusal, governing, decisions = [], conformance } = characteristic;
  const first = [...(refusal?.decisions ?? []), ...(governing ? [governing] : []), ...decisions];
  return [...decisionsOf(stepsBehind(characteristic), first), ...(conformance ? [conformance.decision] : [])];
}

export function characteristicClauses(characteristic: Characteristic): Clause[] {
  const { refusal } = characteristic;
  if (refusal) return refusal.clause ? [refusal.clause] : [];
  return clausesOf(stepsBehind(characteristic), characteristicDecisions(characteristic));
}

export async function characteristicNotices(characteristic: Characteristic): Promise<Notice[]> {
  const { thread, kind, given, frame } = characteristic;
  const notices = thread ? await threadNotices(thread) : await noticesOf([], characteristicDecisions(characteristic));
  if (kind === 'FIT' && /\d x\d+$/i.test(frame?.core ?? '')) {
    const message = `"${frame?.core}" was read as a size with an ISO 286 class. Write a count first, as in "4x Ø6", and a depth as "↧10".`;
    notices.push({ code: 'READ_AS_CLASS', message, clause: conventions.clauses.notation });
  }
  const unused = [
    kind && kind !== 'THREAD' && given.diameter && 'The diameter was not used: the callout is no thread.',
    kind &&
      kind !== 'ANGLE' &&
      kind !== 'GEOMETRIC' &&
      (given.lengthMm ?? frame?.length) &&
      'The length was not used: the callout is no angle or geometric feature.',
    /\d/.test(frame?.tail ?? '') && `"${frame?.tail}" is not inspected; a depth needs a row of its own.`,
  ];
  return [
    ...notices,
    ...unused
      .filter((message) => typeof message === 'string')
      .map((message): Notice => ({ code: 'INPUT_NOT_USED', message, clause: null })),
  ];
}
