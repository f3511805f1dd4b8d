import { din13_14 } from '../../data/din-13-14/standard.ts';
import type { Clause } from '../../data/standard.ts';
import { classText } from '../../notation/thread-class.ts';
import { coatFits } from '../../rules/din-13-14/coating.ts';
import { materialRemains } from '../../rules/toltrace/geometry.ts';
import { checkedInput } from '../../trace/checked-input.ts';
import { mm, type Quantity, um } from '../../trace/quantity.ts';
import { Refusal } from '../../trace/refusal.ts';
import { calculate } from '../../trace/steps.ts';
import { type Limits, openBetween } from '../limits.ts';
import { type Settled, settle } from '../settle.ts';
import type { ThreadSide } from './profile.ts';
import { existingSides } from './sides.ts';

export interface Coating {
  readonly before: ThreadSide;
  readonly thickness: Quantity;
  readonly after: Readonly<Record<'major' | 'pitch' | 'minor', Limits>>;
  readonly fits: Settled<boolean>;
}

function coatingClause({ size }: ThreadSide): Clause {
  if (size.profile.coating) return size.profile.coating;
  throw new Refusal('UNSUPPORTED', 'toltrace holds rules for coatings on metric threads only.');
}

export function thickestCoat(threadSide: ThreadSide): Quantity {
  coatingClause(threadSide);
  const { side, threadClass, pitch, major, minor } = threadSide;
  const [flank, crest] =
    side === 'INTERNAL'
      ? [pitch().lowerDeviation, minor().lowerDeviation]
      : [pitch().upperDeviation, major().upperDeviation];
  // With two positions, the crest has a deviation of its own, which a coat uses up half as fast.
  const expression =
    threadClass.pitch.position === threadClass.crest.position
      ? 'abs(flank) / 4'
      : 'min(abs(flank) / 4, abs(crest) / 2)';
  return calculate({ symbol: 'tmax', expression, unit: 'µm', clause: din13_14.clauses.classTable }, {
    flank,
    crest,
  } as Record<string, Quantity>);
}

function takes(threadSide: ThreadSide, thickness: Quantity): Promise<Settled<boolean>> {
  return settle(
    coatFits,
    { thickness: um(thickness), 'thickest coat': um(thickestCoat(threadSide)) },
    classText(threadSide.threadClass),
  );
}

export async function coat(before: ThreadSide, thicknessUm: number): Promise<Coating> {
  const clause = coatingClause(before);
  const t = checkedInput('t', 'thicknessUm', thicknessUm, 'µm');
  const grown = ({ basic, tolerance, lowerDeviation, upperDeviation }: Limits, times: number): Limits => {
    const expression = `deviation ${before.side === 'INTERNAL' ? '-' : '+'} ${times} * t`;
    const moved = (deviation: Quantity | null): Quantity | null =>
      deviation && calculate({ symbol: `${deviation.symbol}′`, expression, unit: 'mm', clause }, { deviation, t });
    return openBetween(basic, moved(lowerDeviation), moved(upperDeviation), tolerance);
  };
  // A coat lies on both sides of a diameter, and counts double again on 30° flanks.
  const after = { major: grown(before.major(), 2), pitch: grown(before.pitch(), 4), minor: grown(before.minor(), 2) };
  for (const { min } of Object.values(after))
    if (min) await settle(materialRemains, { size: mm(min) }, `the coated ${min.symbol}`);
  return { before, thickness: t, after, fits: await takes(before, t) };
}

/** The side itself if it takes the coat, else the same grades at the first position that does. */
export async function nearestTaking({ before, thickness, fits }: Coating): Promise<ThreadSide | null> {
  if (fits.outcome) return before;
  const { side, size, threadClass } = before;
  const sameGrades = size.profile.candidateClasses[side].filter(
    ({ pitch, crest }) => pitch.grade === threadClass.pitch.grade && crest.grade === threadClass.crest.grade,
  );
  for (const candidate of await existingSides(side, sameGrades, size)) {
    if ((await takes(candidate, thickness)).outcome) return candidate;
  }
  return null;
}
