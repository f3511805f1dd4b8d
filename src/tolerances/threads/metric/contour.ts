import { din13_14 } from '../../../data/din-13-14/standard.ts';
import { iso68_1 } from '../../../data/iso-68-1/standard.ts';
import { conventions } from '../../../data/toltrace/standard.ts';
import type { Quantity } from '../../../trace/quantity.ts';
import { calculate } from '../../../trace/steps.ts';
import type { ClosedLimits } from '../../limits.ts';
import { basicSize } from '../formulas.ts';
import { lookUp } from '../lookup.ts';
import type { Dimensions, Size, ThreadSide } from '../profile.ts';
import { triangleHeight } from './limits.ts';
import { leastRootRadius } from './lookups.ts';

const clause = din13_14.clauses.root;

export function dimensions({ P }: Size): Dimensions & { rootRadius: Quantity } {
  const { profile } = iso68_1.clauses;
  const H = triangleHeight(P);
  return {
    triangleHeight: basicSize('H', 'H', profile, { H }),
    flankOverlap: basicSize('H1', '5/8 * H', profile, { H }),
    externalDepth: basicSize('h3', '5/8 * H + H / 12', conventions.clauses.geometry, { H }),
    rootRadius: basicSize('R', 'H / 6', clause, { H }),
  };
}

export interface RootContour {
  readonly radius: Quantity;
  readonly minRadius: Quantity;
  readonly minTruncation: Quantity;
  readonly maxTruncation: Quantity;
  readonly theoreticalMaxMinorDiameter: Quantity;
}

export async function rootContour({ size, pitch }: ThreadSide): Promise<RootContour> {
  const { d, P } = size;
  const { tolerance: Td2, upperDeviation: es } = pitch() as ClosedLimits;
  // Unrounded, since d3max doubles any error in Cmax.
  const R = calculate({ symbol: 'Rmin', expression: '0.125 * P', unit: 'mm', clause }, { P });
  const expression = 'H / 4 - R * (1 - cos(60 - acos(1 - Td2 / (4 * R)))) + Td2 / 2';
  const C = calculate({ symbol: 'Cmax', expression, unit: 'mm', clause }, { H: triangleHeight(P), R, Td2 });
  return {
    radius: dimensions(size).rootRadius,
    minRadius: await lookUp(leastRootRadius, size),
    minTruncation: basicSize('Cmin', 'R', clause, { R }),
    maxTruncation: basicSize('Cmax', 'C', clause, { C }),
    theoreticalMaxMinorDiameter: basicSize(
      'd3max(theoretical)',
      'd - 7/8 * sqrt(3) * P - Td2 - abs(es) + 2 * C',
      clause,
      {
        d,
        P,
        Td2,
        es,
        C,
      },
    ),
  };
}
