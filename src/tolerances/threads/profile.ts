import type { Basis, EngagementGroup, Quality, Side, Surface } from '../../data/codes.ts';
import type { Clause } from '../../data/standard.ts';
import type { Table } from '../../data/table.ts';
import type { Designation } from '../../notation/designation.ts';
import type { ThreadClass } from '../../notation/thread-class.ts';
import type { SourceRules } from '../../rules/common/source.ts';
import type { AssumedClasses, Factor, LengthFacts, MarkFacts } from '../../rules/common/thread-facts.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import type { RuleSet } from '../../rules/engine/rule.ts';
import type { Lazy } from '../../support/lazy.ts';
import type { Quantity } from '../../trace/quantity.ts';
import type { Settled } from '../../trace/settle.ts';
import type { Limits } from '../limits.ts';
import type { Lookup } from './lookup.ts';

/** What a table or a formula needs to know of a thread. */
export interface Nominal {
  readonly d: Quantity;
  readonly P: Quantity;
  readonly basis: Basis;
  readonly source: SourceRules;
}

export interface BasicSizes {
  readonly D: Quantity;
  readonly D2: Quantity;
  readonly D1: Quantity;
  readonly d: Quantity;
  readonly d2: Quantity;
  readonly d3: Quantity;
}

/** A thread before its classes. */
export interface Size extends Nominal {
  readonly profile: Profile;
  readonly lead: Quantity;
  readonly starts: number;
  readonly startFactor: Settled<Factor>;
  readonly screwLength: number | undefined;
  readonly basic: Lazy<BasicSizes>;
  readonly decisions: readonly Decision[];
}

export interface SideLimits {
  readonly major: Lazy<Limits>;
  readonly pitch: Lazy<Limits>;
  readonly minor: Lazy<Limits>;
  readonly decisions: readonly Decision[];
}

export interface ThreadSide extends SideLimits {
  readonly side: Side;
  readonly size: Size;
  readonly threadClass: ThreadClass;
}

export type Sides = Readonly<Partial<Record<Side, ThreadSide>>>;

/** The classes of a nut and a bolt, whether or not they exist for the size. */
export type ClassedSides = Readonly<Partial<Record<Side, Pick<ThreadSide, 'side' | 'threadClass'>>>>;

export interface PitchReading {
  readonly P: Quantity;
  readonly screwLength: number | undefined;
  readonly decisions: readonly Decision[];
}

export interface EngagementRules {
  readonly normalFrom: Lookup;
  readonly normalUpTo: Lookup;
  readonly byLength: RuleSet<LengthFacts, EngagementGroup | null>;
  readonly byMark: RuleSet<MarkFacts, EngagementGroup>;
  /** Whether the designation of a long engagement must say so. */
  readonly marksLong: boolean;
}

/** Of the nominal profile. A family has only some of them. */
export interface Dimensions {
  readonly triangleHeight: Quantity;
  readonly flankOverlap: Quantity;
  readonly externalDepth: Quantity;
  readonly rootRadius?: Quantity;
  readonly axialPlay?: Quantity;
  readonly crestClearance?: Quantity;
  readonly maxCrestRadius?: Quantity;
}

export interface RootContour {
  readonly radius: Quantity;
  readonly minRadius: Quantity;
  readonly minTruncation: Quantity;
  readonly maxTruncation: Quantity;
  readonly theoreticalMaxMinorDiameter: Quantity;
}

/** How many times the thickness of a coat counts on a diameter. */
export interface CoatFactor {
  readonly times: number;
  readonly clause: Clause;
}

export interface Wish {
  readonly quality: Quality;
  readonly group: EngagementGroup;
  readonly surface: Surface;
}

export interface AdvisedClass {
  readonly threadClass: ThreadClass;
  /** Null where the class does not set the grade of the crest. */
  readonly crestGrade: number | null;
  readonly commercialFastener: boolean;
}

export interface SideAdvice {
  readonly classes: readonly AdvisedClass[];
  readonly decisions: readonly Decision[];
}

/** All that sets one thread standard apart from the others. */
export interface Profile {
  /** The values that have both a table and a formula. */
  readonly audited: readonly Lookup[];
  dimensions(size: Size): Dimensions;
  rootContour?(bolt: ThreadSide): RootContour;
  stressArea?(size: Size): Quantity;
  tapDrill?(nut: ThreadSide): Quantity;
  recommend?(side: Side, size: Size, wish: Wish): SideAdvice;
  /** Where the standard provides for a coat: how far it moves the pitch diameter. */
  readonly coating?: CoatFactor;
  readonly source: SourceRules;
  readonly diameterScope: RuleSet<{ d: number }, true>;
  readonly pitchScope: RuleSet<{ P: number }, true>;
  readonly starts: RuleSet<{ starts: number }, Factor>;
  readonly engagement: EngagementRules | null;
  /** The table whose rows say which pitches a diameter has. */
  readonly pitchTable: Table;
  /** The classes worth trying for a side; the rules and tables say which of them exist. */
  readonly candidateClasses: Readonly<Record<Side, readonly ThreadClass[]>>;
  readPitch(designation: Designation, d: Quantity): PitchReading;
  basicSizes(d: Quantity, P: Quantity): BasicSizes;
  assumedClasses(
    size: Size,
    designation: Designation,
    group: EngagementGroup | null,
  ): { classes: AssumedClasses; decisions: readonly Decision[] };
  /** Refuses at once if the class does not exist; only the arithmetic is left for later. */
  limits(side: Side, threadClass: ThreadClass, size: Size, nut?: ThreadSide): SideLimits;
  /** Advice on the classes taken together. It never refuses. */
  review?(size: Size, sides: ClassedSides): Decision[];
  /** In degrees, each from the perpendicular to the axis. */
  readonly flankAngles: readonly [number, number];
  readonly profileClause: Clause;
}
