import * as part1 from '../../data/iso-2768-1/tables.ts';
import * as part2 from '../../data/iso-2768-2/tables.ts';
import type { Table } from '../../data/table.ts';
import type { GeneralNote } from '../../notation/general-note.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import type { RuleSet } from '../../rules/engine/rule.ts';
import { angularRange, brokenEdgeRange, linearClassNamed, linearRange } from '../../rules/iso-2768-1/general.ts';
import {
  formRange,
  geometricClassNamed,
  perpendicularityRange,
  symmetryRange,
  type UntabledFeature,
  untabledFeatures,
} from '../../rules/iso-2768-2/general.ts';
import { mm, type Quantity } from '../../trace/quantity.ts';
import { settle } from '../../trace/settle.ts';
import { calculate } from '../../trace/steps.ts';
import { readCell } from '../read-cell.ts';

type Part = 'linear' | 'geometric';

const TABLED = {
  linear: ['linear', part1.linearDeviations, linearRange],
  brokenEdge: ['linear', part1.brokenEdgeDeviations, brokenEdgeRange],
  angular: ['linear', part1.angularDeviations, angularRange],
  straightness: ['geometric', part2.formTolerances, formRange],
  flatness: ['geometric', part2.formTolerances, formRange],
  perpendicularity: ['geometric', part2.perpendicularityTolerances, perpendicularityRange],
  symmetry: ['geometric', part2.symmetryTolerances, symmetryRange],
} satisfies Record<string, [Part, Table, RuleSet<{ size: number }, true>]>;

export type TabledFeature = keyof typeof TABLED;

export function classNamed(note: GeneralNote, part: Part): Decision {
  return settle(part === 'linear' ? linearClassNamed : geometricClassNamed, {
    'class named': note[part] !== undefined,
  });
}

/** The plus-or-minus deviation of a size or an angle, or the width of a geometric zone. */
export function generalValue(note: GeneralNote, feature: TabledFeature, size: Quantity): Quantity {
  const [part, table, range] = TABLED[feature];
  const decisions = [classNamed(note, part), settle(range, { size: mm(size) })];
  return readCell(part === 'linear' ? 'deviation' : feature, table, mm(size), note[part] as string, decisions);
}

export function runout(note: GeneralNote): Quantity {
  const decisions = [classNamed(note, 'geometric')];
  return readCell('runout', part2.runoutTolerances, 0, note.geometric as string, decisions);
}

/** `operands` is asked only once the rules have found that the feature has a general tolerance. */
export function untabledValue(feature: UntabledFeature, operands?: () => Record<'size' | 'other', Quantity>): Quantity {
  const decision = settle(untabledFeatures, { feature });
  const formula = { symbol: feature, expression: decision.outcome, clause: decision.applied.clause };
  return calculate({ ...formula, unit: 'mm' }, operands?.() ?? {}, { decisions: [decision] });
}

export function circularity(note: GeneralNote, size: Quantity): Quantity {
  return untabledValue('circularity', () => ({ size, other: runout(note) }));
}

export function parallelism(note: GeneralNote, length: Quantity, size: Quantity): Quantity {
  return untabledValue('parallelism', () => ({ size, other: generalValue(note, 'flatness', length) }));
}
