import type { EngagementGroup, Quality, Side, Surface } from '../../data/codes.ts';
import type { Clause } from '../../data/standard.ts';
import type { Cell } from '../../data/table.ts';
import type { ClassNames, Designation } from '../../notation/designation.ts';
import type { ThreadClass } from '../../notation/thread-class.ts';
import type { LengthFacts, MarkFacts } from '../../rules/common/thread-facts.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import type { RuleSet } from '../../rules/engine/rule.ts';
import type { Quantity } from '../../trace/quantity.ts';
import type { Limits } from '../limits.ts';
import type { Size, ThreadSide } from './profile.ts';
import type { GaugePair } from './workshop/gauges.ts';

export interface EngagementRules<Sized extends Size = Size> {
  normal(size: Sized): { from: Quantity; upTo: Quantity };
  readonly byLength: RuleSet<LengthFacts, EngagementGroup | null>;
  readonly byMark: RuleSet<MarkFacts, EngagementGroup>;
  /** Whether the designation of a long engagement must say so. */
  readonly marksLong: boolean;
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

/** The values that have both a table and a formula. */
export interface Audit {
  readonly tableIds: readonly string[];
  /** Each printed value knows its `byFormula`. */
  printed(): Iterable<{ cell: Cell; printed: Quantity }>;
}

export interface Taper {
  readonly lengthPerDiameter: Quantity;
  readonly gaugeLength: Limits;
  /** Null unless there is a taper nut. */
  readonly gaugePlaneDepth: Limits | null;
  readonly usefulLength: Quantity;
  readonly fittingAllowance?: Quantity;
  readonly pitchDiameter: Quantity;
  readonly smallEndPitchDiameter?: Quantity;
}

export interface PlanEntry {
  readonly series: string;
  readonly written: Designation;
}

/** What a family may have. Whoever needs one asks for it, and refuses or answers null where it is missing. */
export interface Capabilities<Sized extends Size = Size> {
  /** The standard sizes, for menus and for identifying a thread. */
  plan?(): readonly PlanEntry[];
  /** Null where every side is parallel. */
  taper?(size: Sized, classes: ClassNames): Taper | null;
  /** Refuses a measured diameter that can neither pass nor fail. */
  checkMeasured?(side: ThreadSide<Sized>, diameter?: 'major' | 'pitch' | 'minor'): Decision;
  readonly engagement?: EngagementRules<Sized>;
  recommend?(side: Side, size: Sized, wish: Wish): SideAdvice;
  /**
   * Advice on the classes taken together, whether or not they exist for the size. It never refuses.
   * Given a group, it also says whether each class is recommended for it.
   */
  review?(size: Sized, classes: ClassNames, group?: EngagementGroup): Decision[];
  /** Where the standard provides for a coat: how far it moves the pitch diameter. */
  coating?(className: string): CoatFactor;
  gauges?(side: ThreadSide<Sized>): GaugePair;
  rootContour?(bolt: ThreadSide<Sized>): RootContour;
  stressArea?(size: Sized): Quantity;
  tapDrill?(nut: ThreadSide<Sized>): Quantity;
  readonly audit?: Audit;
}
