import { din13_14 } from '../../../../data/din-13-14/standard.ts';
import { iso68_1 } from '../../../../data/iso-68-1/standard.ts';
import { conventions } from '../../../../data/toltrace/standard.ts';
import type { Quantity } from '../../../../trace/quantity.ts';
import { calculate } from '../../../../trace/steps.ts';
import type { BasicSizes, Dimensions } from '../../profile.ts';
import { basicSize, nominalAsBasic } from '../graded/formulas.ts';
import type { GradedSize } from '../graded/standard.ts';

const { profile } = iso68_1.clauses;
const { root } = din13_14.clauses;

export const LEAST_ROOT_RADIUS = '0.125 * P';

export function triangleHeight(P: Quantity): Quantity {
  return calculate({ symbol: 'H', expression: 'sqrt(3) / 2 * P', unit: 'mm', clause: profile }, { P });
}

export function basicSizes(d: Quantity, P: Quantity): BasicSizes {
  const operands = { d, H: triangleHeight(P) };
  return {
    D: nominalAsBasic('D', d, profile),
    D2: basicSize('D2', 'd - 3/4 * H', profile, operands),
    D1: basicSize('D1', 'd - 5/4 * H', profile, operands),
    d: nominalAsBasic('d', d, profile),
    d2: basicSize('d2', 'd - 3/4 * H', profile, operands),
    // From the unrounded D1: rounding twice would put M8 a micrometre off.
    d3: basicSize('d3', 'd - 5/4 * H - H / 6', root, operands),
  };
}

export function rootRadius(P: Quantity): Quantity {
  return basicSize('R', 'H / 6', root, { H: triangleHeight(P) });
}

export function dimensions({ P }: GradedSize): Dimensions {
  const H = triangleHeight(P);
  return {
    triangleHeight: basicSize('H', 'H', profile, { H }),
    flankOverlap: basicSize('H1', '5/8 * H', profile, { H }),
    externalDepth: basicSize('h3', '5/8 * H + H / 12', conventions.clauses.geometry, { H }),
    rootRadius: rootRadius(P),
  };
}
