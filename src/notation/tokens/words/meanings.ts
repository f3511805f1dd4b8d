import type { Feature } from '../../../data/codes.ts';

/** What the words of both callouts and notes can mean. */
export type AmountMeaning = 'MM' | 'INCH' | 'MICROMETRE' | 'MICROINCH' | 'DEGREE' | 'INCH_OR_SECONDS' | 'PLUS_MINUS';

export type CalloutMeaning =
  | Feature
  | 'DIAMETER'
  /** Another sign before a size: a sphere's, a square's. */
  | 'SHAPE'
  | 'RADIUS'
  | 'CHAMFER'
  | 'COUNTERBORE'
  | 'COUNTERSINK'
  | 'DEPTH'
  /** After a count. */
  | 'PLACES'
  | 'CHAMFERS'
  | 'THREADS_PER_INCH'
  /** Says that the size before it is a hole's. */
  | 'DRILLED'
  | 'THROUGH'
  /** Has no bearing on any limit. */
  | 'REMARK'
  | 'REFERENCE'
  | 'ENVELOPE'
  | 'MAX'
  | 'MIN'
  | 'BELOW'
  | 'ABOVE'
  | 'TO'
  | 'ROUGHNESS'
  /** Ⓜ or Ⓛ. */
  | 'MATERIAL_CONDITION'
  /** Leaves the width of a geometric zone as it is. */
  | 'ZONE_MODIFIER'
  | 'ZONE_MODIFIER_WITH_LENGTH';

export type NoteMeaning =
  /** Heads a note, or stands in one, and sets nothing. */
  | 'LABEL'
  | 'FILLER'
  | 'PUBLISHER'
  | 'PART'
  | 'FINE'
  | 'MEDIUM'
  | 'COARSE'
  | 'VERY_COARSE'
  | 'ANGLES'
  | 'FRACTIONS'
  | 'PLACES'
  | 'NO_PLACE'
  | 'ONE'
  | 'TWO'
  | 'THREE'
  | 'FOUR';

export type Meaning = AmountMeaning | CalloutMeaning | NoteMeaning;
