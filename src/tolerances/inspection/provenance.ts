import type { Clause } from '../../data/standard.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import type { Quantity } from '../../trace/quantity.ts';
import type { Notice } from '../../trace/refusal.ts';
import { ancestry, clausesOf, decisionsOf, noticesOf } from '../../trace/walk.ts';
import { valuesOf } from '../limits.ts';
import { threadNotices } from '../threads/provenance.ts';
import type { Characteristic } from './characteristic.ts';
import { frameNotices } from './frame-notices.ts';

function stepsBehind({ limits }: Characteristic): Quantity[] {
  return ancestry(limits ? valuesOf(limits) : []);
}

function decisionsBehind(characteristic: Characteristic, steps: readonly Quantity[]): Decision[] {
  const { refusal, governing, decisions = [], conformance } = characteristic;
  const first = [...(refusal?.decisions ?? []), ...(governing ? [governing] : []), ...decisions];
  return [...decisionsOf(steps, first), ...(conformance ? [conformance.decision] : [])];
}

export function characteristicDecisions(characteristic: Characteristic): Decision[] {
  return decisionsBehind(characteristic, stepsBehind(characteristic));
}

export function characteristicClauses(characteristic: Characteristic): Clause[] {
  const { refusal } = characteristic;
  if (refusal) return refusal.clause ? [refusal.clause] : [];
  const steps = stepsBehind(characteristic);
  return clausesOf(steps, decisionsBehind(characteristic, steps));
}

export function characteristicNotices(characteristic: Characteristic): Notice[] {
  const { thread } = characteristic;
  const notices = thread ? threadNotices(thread) : noticesOf([], characteristicDecisions(characteristic));
  return [...notices, ...frameNotices(characteristic)];
}
