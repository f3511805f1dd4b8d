import type { EngagementGroup, Hand, Side, ThreadFamily } from '../data/codes.ts';

export type OldForm = 'f' | 'm' | 'g';

export type ClassNames = Readonly<Partial<Record<Side, string>>>;

/** What every designation says, before any standard is asked. */
interface Written {
  readonly classes: ClassNames;
  readonly group?: EngagementGroup;
  readonly hand?: Hand;
}

/** Lengths are in mm. */
export interface GradedDesignation extends Written {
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

  readonly oldForm?: OldForm;
}

export type Designation = GradedDesignation;

/** A fastener's thread may leave out its pitch, and be followed by a length, a property class or an old form. */
export const GRADED_NOTATIONS: Readonly<Record<GradedDesignation['family'], { prefix: string; isFastener: boolean }>> =
  {
    METRIC: { prefix: 'M', isFastener: true },
    BUTTRESS: { prefix: 'S', isFastener: false },
    TRAPEZOIDAL: { prefix: 'Tr', isFastener: false },
  };

export function hasClasses({ classes }: Pick<Designation, 'classes'>): boolean {
  return classes.INTERNAL !== undefined || classes.EXTERNAL !== undefined;
}

/** The canonical form: ASCII, and read back as the same thread. */
export function designationText({
  family,
  diameter,
  pitch,
  lead = pitch,
  classes,
  group,
  hand,
}: GradedDesignation): string {
  const { prefix, isFastener } = GRADED_NOTATIONS[family];
  const multiStart = isFastener ? `Ph${lead}P${pitch}` : `${lead}(P${pitch})`;
  const size = `${prefix}${diameter}${pitch === undefined ? '' : `x${lead === pitch ? pitch : multiStart}`}`;
  return [size, [classes.INTERNAL, classes.EXTERNAL].filter(Boolean).join('/'), group, hand === 'LEFT' && 'LH']
    .filter(Boolean)
    .join('-');
}
