import type { Part } from '../notation/callout.ts';
import type { Notice } from '../trace/refusal.ts';
import type { Characteristic } from './characteristic.ts';
import { type CharacteristicInput, isGiven } from './input.ts';

/** The other half of a hole and shaft pair is no more left out than the pair's first, until one of them is named. */
function unjudgedParts({ callout, part, given, isPart }: Characteristic): string[] {
  const isNamed = isGiven(given.part) || isGiven(given.partName);
  const isOfSameFit = ({ demand }: Part): boolean =>
    demand.kind === 'FIT' && part?.demand.kind === 'FIT' && demand.zones === part.demand.zones;
  return (isPart ? [] : (callout?.parts ?? [])).flatMap((other, at) =>
    other === part || other.reference || (!isNamed && isOfSameFit(other))
      ? []
      : `"${other.text}" was not used for this result: it is part ${at + 1} of the callout, with limits of its own, and is left unjudged unless it is named as the part measured.`,
  );
}

function unusedBesideLimits(given: CharacteristicInput): string[] {
  const messages = (['part', 'partName', 'diameter', 'lengthMm'] as const)
    .filter((name) => isGiven(given[name]))
    .map((name) => `${name} was not used: the limits are given as numbers.`);
  if (given.limits?.unitName && given.limits.kind !== 'NUMBER')
    messages.push('unitName was not used: only a plain number has a unit of its own.');
  return messages;
}

function unusedBesideCallout(row: Characteristic): string[] {
  const { callout, part, given, isPart } = row;
  if (!callout || !part) return [];
  const kinds = isPart ? callout.parts.map(({ demand }) => demand.kind) : [part.demand.kind];
  const messages = unjudgedParts(row);
  if (given.diameter && !kinds.includes('THREAD'))
    messages.push('The diameter was not used: the callout is no thread.');
  if ((given.lengthMm ?? callout.length) && !kinds.includes('ANGLE') && !kinds.includes('GEOMETRIC')) {
    messages.push('The length was not used: the callout is no angle or geometric feature.');
  }
  if (callout.envelope)
    messages.push('Ⓔ was not judged: it also bounds the form of the feature, which a measured size does not show.');
  return messages;
}

/** What the callout or the row says to no effect on this answer. */
export function unusedInputs(row: Characteristic): Notice[] {
  const messages = row.given.limits ? unusedBesideLimits(row.given) : unusedBesideCallout(row);
  return messages.map((message) => ({ code: 'INPUT_NOT_USED', message, clause: null }));
}
