import type { Part } from '../notation/callout.ts';
import { attempt, Refusal } from '../trace/refusal.ts';
import { judge } from './judge.ts';
import type { JudgedCharacteristic } from './judged.ts';
import { namedPart } from './requirements/named-part.ts';

/** The part of the callout that a row's limits and outcome are for. */
export function partOf({ given, specifications, worst, partIndex }: JudgedCharacteristic): Part | undefined {
  if (partIndex === undefined) return worst.specification?.part;
  const callout = specifications.drawing.read(given.callout);
  return callout instanceof Refusal ? undefined : callout.parts[partIndex];
}

/** Each part as a row of its own. The measured one has the row's values; a callout that cannot be read has none. */
export function partsOf(row: JudgedCharacteristic): JudgedCharacteristic[] {
  const { given, specifications } = row;
  if (given.limits) return [row];
  const callout = specifications.drawing.read(given.callout);
  if (callout instanceof Refusal) return [];
  if (row.partIndex !== undefined || callout.parts.length === 1) return [row];
  const [first] = callout.parts;
  const isPair = first?.demand.kind === 'FIT' && first.demand.zones.hole && first.demand.zones.shaft;
  const measured = attempt(() => namedPart(callout, given)) ?? (isPair ? undefined : 0);
  const { id, unit, lengthMm } = given;
  return callout.parts.map((part, partIndex) => {
    if (partIndex === measured) return { ...row, partIndex };
    const diameter = part.name === 'THREAD' ? given.diameter : undefined;
    const own = { id, unit, lengthMm, callout: given.callout, part: partIndex + 1, diameter, measurements: [] };
    return { ...judge(own, specifications), partIndex };
  });
}
