import type { Outcome } from '../data/codes.ts';
import { conformance } from '../rules/toltrace/inspection.ts';
import type { Limits } from '../tolerances/limits.ts';
import { amount, type Quantity } from '../trace/quantity.ts';
import { type Settled, settle } from '../trace/settle.ts';
import { derive } from '../trace/steps.ts';
import { difference, type NumberLimits } from './plain-numbers.ts';

export interface Conformance {
  readonly decision: Settled<'PASS' | 'FAIL'>;
  /** That of a plain number is one too. */
  readonly margin: Quantity | number;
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

/** 0 at the middle of a two-sided zone, or at a perfect form; 100 on a limit. `reach` is the greatest margin. */
function usedPercent(margin: number, reach: number): number | null {
  const tenths = (1000 * (reach - margin)) / reach;
  if (!Number.isFinite(tenths)) return null;
  // A value beyond a limit never shows as 100.
  return (margin < 0 ? Math.max(1001, Math.round(tenths)) : Math.round(tenths)) / 10;
}

export function judgeMeasurement(measured: Quantity, limits: Limits, excluded = false): Conformance {
  const margin = marginOf(measured, limits);
  const decision = settle(conformance, { margin: amount(margin), 'limit excluded': excluded });
  const reach = (limits.tolerance?.value ?? 0) / (limits.min ? 2 : 1);
  return { decision, margin, usedPercent: usedPercent(margin.value, reach) };
}

export function judgeNumber(measured: number, { min, max }: NumberLimits): Conformance {
  const margin = Math.min(
    min === null ? Infinity : difference(measured, min),
    max === null ? Infinity : difference(max, measured),
  );
  const decision = settle(conformance, { margin, 'limit excluded': false });
  const reach = min === null || max === null ? 0 : difference(max, min) / 2;
  return { decision, margin, usedPercent: usedPercent(margin, reach) };
}

function room({ margin }: Conformance): number {
  return typeof margin === 'number' ? margin : margin.value;
}

/** The one with the least margin, which decides for all. */
export function worstOf(readings: readonly Reading[]): Conformance | undefined {
  let worst: Conformance | undefined;
  for (const { conformance: next } of readings) if (next && !(worst && room(worst) <= room(next))) worst = next;
  return worst;
}
