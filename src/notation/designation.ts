import type { EngagementGroup, Hand, ThreadFamily } from '../data/codes.ts';
import { type Classes, classesText } from './thread-class.ts';

export type OldForm = 'f' | 'm' | 'g';

/** What a designation says, before any standard is asked. Lengths are in mm. */
export interface Designation {
  readonly family: ThreadFamily;
  readonly diameter: number;
  /** A number that can only be the pitch. */
  readonly pitch?: number;
  /** A number after the diameter that the rules must tell from a length. */
  readonly pitchOrLength?: number;
  readonly lead?: number;
  /** In place of the lead, in a structured input. */
  readonly starts?: number;
  readonly screwLength?: number;
  readonly classes: Classes;
  readonly oldForm?: OldForm;
  readonly group?: EngagementGroup;
  readonly hand?: Hand;
}

export const PREFIXES: Readonly<Record<ThreadFamily, string>> = { METRIC: 'M', BUTTRESS: 'S', TRAPEZOIDAL: 'Tr' };

export function hasClasses({ classes }: Pick<Designation, 'classes'>): boolean {
  return classes.INTERNAL !== undefined || classes.EXTERNAL !== undefined;
}

/** The canonical form: ASCII, and read back as the same thread. */
export function designationText({ family, diameter, pitch, lead = pitch, classes, group, hand }: Designation): string {
  const multiStart = family === 'METRIC' ? `Ph${lead}P${pitch}` : `${lead}(P${pitch})`;
  const size = `${PREFIXES[family]}${diameter}${pitch === undefined ? '' : `x${lead === pitch ? pitch : multiStart}`}`;
  return [size, classesText(classes), group, hand === 'LEFT' && 'LH'].filter(Boolean).join('-');
}
