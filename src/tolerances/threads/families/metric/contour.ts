import { din13_14 } from '../../../../data/din-13-14/standard.ts';
import { calculate } from '../../../../trace/steps.ts';
import type { ClosedLimits } from '../../../limits.ts';
import type { RootContour } from '../../capabilities.ts';
import type { ThreadSide } from '../../profile.ts';
import { basicSize } from '../graded/formulas.ts';
import { lookUp } from '../graded/lookup.ts';
import type { GradedSize } from '../graded/standard.ts';
import { LEAST_ROOT_RADIUS, rootRadius, triangleHeight } from './dimensions.ts';
import { leastRootRadius } from './lookups.ts';

const clause = din13_14.clauses.root;

export function rootContour({ size, pitch }: ThreadSide<GradedSize>): RootContour {
  const { d, P } = size;
  const { tolerance: Td2, upperDeviation: es } = pitch() as ClosedLimits;
  // Unrounded, since the theoretical d3max doubles any error in Cmax.
  const R = calculate({ symbol: 'Rmin', expression: LEAST_ROOT_RADIUS, unit: 'mm', clause }, { P });
  const expression = 'H / 4 - R * (1 - cos(60 - acos(1 - Td2 / (4 * R)))) + Td2 / 2';
  const C = calculate({ symbol: 'Cmax', expression, unit: 'mm', clause }, { H: triangleHeight(P), R, Td2 });
  return {
    radius: rootRadius(P),
    minRadius: lookUp(leastRootRadius, size),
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
