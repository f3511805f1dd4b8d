import type { Callout } from '../../notation/callout.ts';
import { Refusal } from '../../trace/refusal.ts';
import type { Characteristic } from '../model.ts';

/** The index of the part that the row names, if it names one. A size with no class may be called a hole or a shaft. */
export function namedPart({ parts }: Callout, { part, partName }: Characteristic): number | undefined {
  const listed = (): string => parts.map(({ text }, at) => `${at + 1} "${text}"`).join(', ');
  if (part !== undefined && !parts[part - 1])
    throw new Refusal('OUT_OF_SCOPE', `The callout has no part ${part}; it has ${listed()}.`);
  if (!partName) return part !== undefined ? part - 1 : undefined;
  const isPlainSize =
    parts[0]?.demand.kind === 'SIZE' && !parts[0].name && (partName === 'HOLE' || partName === 'SHAFT');
  const found = parts.flatMap(({ name }, at) => (name === partName || (at === 0 && isPlainSize) ? [at] : []));
  const wanted = part !== undefined ? found.filter((at) => at === part - 1) : found;
  if (wanted.length === 1) return wanted[0];
  const cause = wanted.length ? 'more than one' : part !== undefined ? `as part ${part} no` : 'no';
  throw new Refusal('UNREADABLE', `The callout has ${cause} ${partName.toLowerCase()}; its parts are ${listed()}.`);
}
