import type { Hand, Side, ThreadFamily } from '../data/codes.ts';
import { checkNumber } from '../trace/checked-input.ts';
import type { GradedDesignation } from './designation.ts';
import { readClass } from './grammar/thread-class.ts';
import { classText } from './thread-class.ts';

/** A thread as a form gives it. */
export interface ThreadParts {
  readonly family: ThreadFamily;
  readonly diameterMm: number;
  readonly pitchMm?: number | null;
  readonly starts: number;
  readonly internalClass?: string | null;
  readonly externalClass?: string | null;
  readonly hand: Hand;
}

function optionalClass(text: string | null | undefined, side: Side): string | undefined {
  return text ? classText(readClass(text, side)) : undefined;
}

export function gradedDesignationOf({
  family,
  diameterMm,
  pitchMm,
  starts,
  internalClass,
  externalClass,
  hand,
}: ThreadParts): GradedDesignation {
  return {
    family,
    hand,
    diameter: checkNumber('diameterMm', diameterMm, 'mm'),
    pitch: typeof pitchMm === 'number' ? checkNumber('pitchMm', pitchMm, 'mm') : undefined,
    starts: checkNumber('starts', starts, ''),
    classes: { INTERNAL: optionalClass(internalClass, 'INTERNAL'), EXTERNAL: optionalClass(externalClass, 'EXTERNAL') },
  };
}
