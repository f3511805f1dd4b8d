import type { Outcome } from '../../data/codes.ts';
import { conformance } from '../../rules/toltrace/inspection.ts';
import { amount, type Quantity } from '../../trace/quantity.ts';
import { type Settled, settle } from '../../trace/settle.ts';
import { derive } from '../../trace/steps.ts';
import type { Limits } from '../limits.ts';

export interface Conformance {
  readonly decision: Settled<'PASS' | 'FAIL'>;
  readonly margin: Quantity;
  readonly usedPercent: number | null;
}

export interface Reading {
  readonly measured: number;
  readonly outcome: Outcome;
  readonly conformance?: Conformance;
}

function marginOf(measured: Quantity, { min: low, max: high }: Limits): Quantity {
  if (low && high) return derive('margin', 'min(measured - low, high - measured)', { measured, low, high });
  if (high) return derive('margin', 'high - measured', { measured, high });
  return derive('margin', 'measured - low', { measured, low: low as Quantity });
}

/** 0 at the middle of a two-sided zone, or at a perfect form; 100 on a limit. */
function usedPercent(margin: Quantity, { min, tolerance }: Limits): number | null {
  if (!tolerance?.value) return null;
  const reach = min ? tolerance.value / 2 : tolerance.value;
  const tenths = (1000 * (reach - margin.value)) / reach;
  // A value beyond a limit never shows as 100.
  return (margin.value < 0 ? Math.max(1001, Math.round(tenths)) : Math.round(tenths)) / 10;
}

export function judgeMeasurement(measured: Quantity, limits: Limits, excluded = false): Conformance {
  const margin = marginOf(measured, limits);
  const decision = settle(conformance, { margin: amount(margin), 'limit excluded': excluded });
  return { decision, margin, usedPercent: usedPercent(margin, limits) };
}

/** The one with the least margin, which decides for all. */
export function worstOf(readings: readonly Reading[]): Conformance | undefined {
  let worst: Conformance | undefined;
  for (const { conformance: next } of readings)
    if (next && !(worst && worst.margin.value <= next.margin.value)) worst = next;
  return worst;
}
