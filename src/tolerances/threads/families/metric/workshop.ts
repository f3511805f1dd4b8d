import { conventions } from '../../../../data/toltrace/standard.ts';
import type { Quantity } from '../../../../trace/quantity.ts';
import { toThreeFigures } from '../../../../trace/rounding.ts';
import { calculate } from '../../../../trace/steps.ts';
import type { GradedSize } from '../graded/standard.ts';

const { workshop } = conventions.clauses;

export function stressArea({ basic }: GradedSize): Quantity {
  const { d2, d3 } = basic();
  return calculate(
    { symbol: 'As', expression: 'pi / 4 * ((d2 + d3) / 2)^2', unit: 'mm²', clause: workshop, rounding: toThreeFigures },
    { d2, d3 },
  );
}
