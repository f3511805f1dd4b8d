import type { Clause } from '../data/standard.ts';
import type { Decision } from '../rules/engine/decide.ts';
import { fitProvenance } from '../tolerances/fits/fit.ts';
import { valuesOf } from '../tolerances/limits.ts';
import { threadNotices, threadProvenance } from '../tolerances/threads/provenance.ts';
import type { Quantity } from '../trace/quantity.ts';
import type { Provenance } from '../trace/reasons.ts';
import type { Notice } from '../trace/refusal.ts';
import { ancestry, clausesOf, decisionsOf, noticesOf } from '../trace/walk.ts';
import type { Characteristic } from './characteristic.ts';
import { unusedInputs } from './unused-inputs.ts';

function stepsBehind({ specification }: Characteristic): Quantity[] {
  const limits = specification?.requirement.limits;
  return ancestry(limits ? valuesOf(limits) : []);
}

/** How the text was read. */
export function readingDecisions({ callout, specification }: Characteristic): Decision[] {
  return [...(callout?.decisions ?? []), ...(specification?.unitDecisions ?? [])];
}

function decisionsBehind(row: Characteristic, steps: readonly Quantity[]): Decision[] {
  const { refusal, specification, conformance, verdict } = row;
  const { governing, decisions = [] } = specification?.requirement ?? {};
  const first = [
    ...(refusal?.decisions ?? []),
    ...(governing ? [governing] : []),
    ...decisions,
    ...readingDecisions(row),
  ];
  return [...decisionsOf(steps, first), ...(verdict ? [verdict] : []), ...(conformance ? [conformance.decision] : [])];
}

export function characteristicDecisions(row: Characteristic): Decision[] {
  return decisionsBehind(row, stepsBehind(row));
}

export function characteristicClauses(row: Characteristic): Clause[] {
  if (row.refusal) return row.refusal.clause ? [row.refusal.clause] : [];
  const steps = stepsBehind(row);
  return clausesOf(steps, decisionsBehind(row, steps));
}

/** Those that a thread or a fit does not have of itself. */
export function calloutNotices(row: Characteristic): Notice[] {
  return [...noticesOf([], [...readingDecisions(row), ...(row.verdict ? [row.verdict] : [])]), ...unusedInputs(row)];
}

export function characteristicNotices(row: Characteristic): Notice[] {
  const thread = row.specification?.requirement.thread;
  if (thread) return [...threadNotices(thread), ...calloutNotices(row)];
  return [...noticesOf([], characteristicDecisions(row)), ...unusedInputs(row)];
}

/** A row for one diameter of a thread owes its pitch and its class to the thread; one for several sizes, everything. */
function inheritedBy({ specification }: Characteristic): Pick<Provenance, 'steps' | 'decisions'> | undefined {
  const { thread, fit, limits, governing } = specification?.requirement ?? {};
  if (governing?.outcome === 'NONE') return undefined;
  if (!limits) return thread ? threadProvenance(thread) : fit && fitProvenance(fit);
  return thread && { steps: ancestry([thread.size.P]), decisions: thread.classDecisions };
}

export function characteristicProvenance(row: Characteristic): Provenance {
  const { steps: more = [], decisions: earlier = [] } = inheritedBy(row) ?? {};
  const steps = [...new Set([...stepsBehind(row), ...more])];
  const decisions = [...new Set([...decisionsBehind(row, steps), ...earlier])];
  return { steps, decisions, notices: characteristicNotices(row) };
}
