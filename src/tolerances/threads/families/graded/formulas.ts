import type { Clause } from '../../../../data/standard.ts';
import { covers, type Table } from '../../../../data/table.ts';
import type { Zone } from '../../../../notation/thread-class.ts';
import type { Factor, FactorRules } from '../../../../rules/common/thread-facts.ts';
import type { RuleSet } from '../../../../rules/engine/rule.ts';
import { mm, type Quantity } from '../../../../trace/quantity.ts';
import {
  type Rounding,
  toMicrometre,
  toR40,
  toR40ThenMicrometre,
  toR40ThenTabledLength,
} from '../../../../trace/rounding.ts';
import { type Settled, settle } from '../../../../trace/settle.ts';
import { calculate, stated } from '../../../../trace/steps.ts';
import type { EngagementRules } from '../../capabilities.ts';
import { byPosition, type Lookup, lookUp } from './lookup.ts';
import type { GradedSize, Nominal } from './standard.ts';

/** The formulas that the thread standards share. Each caller names its own clause. */

export function basicSize(
  symbol: string,
  expression: string,
  clause: Clause,
  operands: Record<string, Quantity>,
): Quantity {
  return calculate({ symbol, expression, unit: 'mm', clause, rounding: toMicrometre }, operands);
}

export function nominalAsBasic(symbol: string, d: Quantity, clause: Clause): Quantity {
  return stated(mm(d), {
    symbol,
    unit: 'mm',
    clause,
    because: 'the basic major diameter is the nominal one',
    inputs: [d],
  });
}

export function zeroDeviation(symbol: string, position: string, clause: Clause): Quantity {
  return stated(0, { symbol, unit: 'µm', clause, because: `position ${position} lies on the zero line` });
}

export function factorOf(decision: Settled<Factor>, column: string): Quantity {
  const { clause } = decision.applied;
  const because = `${clause.citation}; ${column}`;
  return stated(decision.outcome.factor, {
    symbol: 'factor',
    unit: '',
    clause,
    because,
    context: { decisions: [decision] },
  });
}

export function gradeSix(
  symbol: string,
  expression: string,
  clause: Clause,
  operands: Record<string, Quantity>,
): Quantity {
  return calculate({ symbol: `${symbol}(6)`, expression, unit: 'µm', clause, rounding: toR40 }, operands);
}

export function graded(
  symbol: string,
  base: Quantity,
  factors: FactorRules,
  grade: number,
  clause: Clause,
  rounding: Rounding = toR40ThenMicrometre,
): Quantity {
  const factor = factorOf(settle(factors, { grade }), `${symbol}, grade ${grade}`);
  return calculate({ symbol, expression: 'factor * base', unit: 'µm', clause, rounding }, { factor, base });
}

function rangeEnd(end: 'over' | 'upTo', ranges: Table, d: Quantity): Quantity {
  const size = ranges.rows.find((row) => covers(row, mm(d)))?.[end];
  if (!size) throw new Error(`${ranges.id} has no range for ${mm(d)} mm`);
  const [symbol, words] = end === 'over' ? ['dlow', 'lower'] : ['dhigh', 'upper'];
  return stated(size, {
    symbol,
    unit: 'mm',
    clause: ranges.clause,
    because: `the ${words} end of the range that holds d`,
    inputs: [d],
  });
}

export function pitchToleranceBase({ d, P }: Nominal, ranges: Table, clause: Clause): Quantity {
  const ends = { low: rangeEnd('over', ranges, d), high: rangeEnd('upTo', ranges, d) };
  const mean = calculate({ symbol: 'dmean', expression: 'sqrt(low * high)', unit: 'mm', clause }, ends);
  return gradeSix('Td2', '90 * P^0.4 * mean^0.1', clause, { P, mean });
}

export function engagementLookups(
  table: Table,
  lowerColumn: string,
  clause: Clause,
): Record<'normalFrom' | 'normalUpTo', Lookup> {
  const end = (symbol: string, column: string, expression: string): Lookup => ({
    symbol,
    table,
    column: () => column,
    caveat: 'Printed lengths can lie up to 25 % from their formula.',
    formula: ({ d, P }) =>
      calculate(
        { symbol, expression, unit: 'mm', clause, rounding: toR40ThenTabledLength },
        { P, low: rangeEnd('over', table, d) },
      ),
  });
  return {
    normalFrom: end('Nmin', lowerColumn, '2.24 * P * low^0.2'),
    normalUpTo: end('Nmax', 'N', '6.7 * P * low^0.2'),
  };
}

export function normalLengths({
  normalFrom,
  normalUpTo,
}: Record<'normalFrom' | 'normalUpTo', Lookup>): EngagementRules<GradedSize>['normal'] {
  return (size) => ({ from: lookUp(normalFrom, size), upTo: lookUp(normalUpTo, size) });
}

export function screwMinorTolerance(
  Td2: Quantity,
  es: Quantity,
  clause: Clause,
  rounding: Rounding = toMicrometre,
): Quantity {
  return calculate({ symbol: 'Td3', expression: '1.25 * Td2 + abs(es)', unit: 'µm', clause, rounding }, { Td2, es });
}

type FormulaRange = Settled<{ expression: string | null }>;

/** A fundamental deviation, whose formula the rules pick by position and pitch. A null expression is zero. */
export function deviationLookup(
  symbol: string,
  table: Table,
  formulas: RuleSet<{ position: string; P: number }, { expression: string | null }>,
): Lookup {
  const range = ({ P }: Nominal, { position }: Zone): FormulaRange =>
    settle(formulas, { position, P: mm(P) }, `position ${position}`);
  const formula = (nominal: Nominal, zone: Zone, known?: FormulaRange): Quantity => {
    const decision = known ?? range(nominal, zone);
    const [expression, { clause }] = [decision.outcome.expression ?? '0', decision.applied];
    return calculate(
      { symbol, expression, unit: 'µm', clause, rounding: toMicrometre },
      { P: nominal.P },
      { decisions: [decision] },
    );
  };
  return { symbol, table, column: byPosition, range, formula };
}
