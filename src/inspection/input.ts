import type { LengthUnit, PartName } from '../data/codes.ts';
import type { Callout } from '../notation/callout.ts';
import { MAX_READINGS } from '../support/input-limits.ts';
import { Refusal } from '../trace/refusal.ts';
import type { Diameter } from './requirements/classed.ts';

/** Limits that a file gives as numbers, in place of a callout's. */
export interface StatedLimits {
  readonly kind: 'SIZE' | 'ANGLE' | 'GEOMETRIC' | 'ROUGHNESS' | 'NUMBER';
  readonly basic?: number | null;
  readonly min?: number | null;
  readonly max?: number | null;
  readonly unitName?: string | null;
  readonly materialCondition?: 'MAXIMUM' | 'LEAST' | null;
}

export interface CharacteristicInput {
  readonly id?: string | null;
  readonly callout: string;
  readonly limits?: StatedLimits | null;
  readonly unit?: LengthUnit | null;
  readonly part?: number | null;
  readonly partName?: PartName | null;
  readonly diameter?: Diameter | null;
  readonly measured?: number | null;
  readonly readings?: readonly number[] | null;
  readonly accepted?: boolean | null;
  readonly bonus?: number | null;
  readonly lengthMm?: number | null;
}

export function isGiven<Value>(value: Value | null | undefined): value is Value {
  return value !== null && value !== undefined;
}

export function measuredValues({ measured, readings, accepted }: CharacteristicInput): readonly number[] {
  if (Number(isGiven(measured)) + Number(Boolean(readings?.length)) + Number(isGiven(accepted)) > 1) {
    throw new Refusal('UNREADABLE', 'Give just one of measured, readings and accepted.');
  }
  if (readings && readings.length > MAX_READINGS) {
    throw new Refusal('OUT_OF_SCOPE', `There are ${readings.length} readings; the limit is ${MAX_READINGS}.`);
  }
  return isGiven(measured) ? [measured] : (readings ?? []);
}

/** The index of the part that the row names, if it names one. A size with no class may be called a hole or a shaft. */
export function namedPart({ parts }: Callout, { part, partName }: CharacteristicInput): number | undefined {
  const listed = (): string => parts.map(({ text }, at) => `${at + 1} "${text}"`).join(', ');
  if (isGiven(part) && !parts[part - 1])
    throw new Refusal('OUT_OF_SCOPE', `The callout has no part ${part}; it has ${listed()}.`);
  if (!partName) return isGiven(part) ? part - 1 : undefined;
  const isPlainSize =
    parts[0]?.demand.kind === 'SIZE' && !parts[0].name && (partName === 'HOLE' || partName === 'SHAFT');
  const found = parts.flatMap(({ name }, at) => (name === partName || (at === 0 && isPlainSize) ? [at] : []));
  const wanted = isGiven(part) ? found.filter((at) => at === part - 1) : found;
  if (wanted.length === 1) return wanted[0];
  const cause = wanted.length ? 'more than one' : isGiven(part) ? `as part ${part} no` : 'no';
  throw new Refusal('UNREADABLE', `The callout has ${cause} ${partName.toLowerCase()}; its parts are ${listed()}.`);
}
