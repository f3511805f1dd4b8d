import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
};

/** Whether a value comes from the printed table or from the formula. */
export type Basis =
  /** The formula wherever the standard gives one. A blank cell is still a refusal. */
  | 'FORMULA'
  /** The printed value; the formula only where the table has no row. */
  | 'TABLE_FIRST'
  /** The printed value; a refusal where the table has no row. */
  | 'TABLE_ONLY';

/** What a callout was read as. */
export type CalloutKind =
  /** An angle. */
  | 'ANGLE'
  /** A radius or a chamfer height. */
  | 'EDGE'
  /** A size with an ISO 286 class. */
  | 'FIT'
  /** A tolerance of form, orientation, location or run-out. */
  | 'GEOMETRIC'
  /** A linear size. */
  | 'SIZE'
  /** A thread designation. */
  | 'THREAD';

/** A callout, and what was measured. */
export type CharacteristicInput = {
  /** "M10-6g", "Ø25 H7", "42", "42 ±0.1", "R2", "90° L=50" or "flatness 120". */
  callout: Scalars['String']['input'];
  /** Which diameter of a thread was measured. */
  diameter?: InputMaybe<ThreadDiameter>;
  /** Any label, such as a balloon number. */
  id?: InputMaybe<Scalars['String']['input']>;
  /** The length that picks the row for an angle or a geometric feature. */
  lengthMm?: InputMaybe<Scalars['Float']['input']>;
  /** In mm; in degrees for an angle. */
  measured?: InputMaybe<Scalars['Float']['input']>;
};

/** How far bolt and nut engage. */
export type EngagementGroup =
  /** Long. */
  | 'L'
  /** Normal. */
  | 'N'
  /** Short. Buttress threads have no such group. */
  | 'S';

/** How a hole and a shaft go together. */
export type FitKind =
  /** They never interfere. */
  | 'CLEARANCE'
  /** They never have clearance. */
  | 'INTERFERENCE'
  /** They may have clearance or interference. */
  | 'TRANSITION';

/** The direction of the helix. */
export type Hand =
  /** Left-hand, written LH. */
  | 'LEFT'
  /** Right-hand, as every thread is that does not say otherwise. */
  | 'RIGHT';

/** The kind of thing that a notice says. */
export type NoticeCode =
  /** A class is advised as the standard prints it, but does not exist for this size. */
  | 'ADVISED_CLASS_UNDEFINED'
  /** toltrace chose a class that neither the input nor a printed recommendation spells out. The message says on what ground. */
  | 'CLASS_ASSUMED'
  /** The assumed class of one side does not exist for this size, so that side is null. */
  | 'DEFAULT_CLASS_UNDEFINED'
  /** A value was calculated from a formula, not read from a table. */
  | 'FROM_FORMULA'
  /** A part of the input has no bearing on the answer. */
  | 'INPUT_NOT_USED'
  /** This is permitted, but the standard or toltrace advises against it. The clause says which. */
  | 'NOT_RECOMMENDED'
  /** An x after a size was read as the ISO 286 letter, not as a count or a depth. */
  | 'READ_AS_CLASS'
  /** The input names another standard that has the same values. */
  | 'READ_AS_EQUIVALENT'
  /** A number in the designation was read as the length of the screw, not as a pitch. */
  | 'READ_AS_LENGTH'
  /** A multi-start thread was given the tighter limits of the single-start thread. */
  | 'START_FACTOR_NOT_APPLIED'
  /** A printed cell, served as printed, lies further from its formula than it should. */
  | 'TABLE_DIFFERS_FROM_FORMULA'
  /** The standard has been replaced, though drawings still cite it. */
  | 'WITHDRAWN_STANDARD';

/** Where a value comes from. */
export type Origin =
  /** Plain arithmetic on other values. */
  | 'DERIVED'
  /** A formula of a clause. */
  | 'FORMULA'
  /** The caller gave it. */
  | 'INPUT'
  /** A clause states it, such as es = 0 for position h. */
  | 'RULE'
  /** A cell of a printed table. */
  | 'TABLE';

/** The result of inspecting a characteristic. */
export type Outcome =
  /** The measured value is beyond a limit. */
  | 'FAIL'
  /** No measured value was given. */
  | 'NOT_MEASURED'
  /** A reference size, which can neither pass nor fail. */
  | 'NOT_TOLERANCED'
  /** The measured value is between the limits, or exactly on one. */
  | 'PASS'
  /** The row could not be judged; its refusal says why. */
  | 'REFUSED';

/** The kind of cause behind a refusal. */
export type RefusalCode =
  /** Inside the range, but the standard gives no value. */
  | 'NOT_DEFINED'
  /** Outside the range of the standard or of toltrace's own limits, or a number that no part could have. */
  | 'OUT_OF_SCOPE'
  /** Not a designation, note, callout or number that can be read in just one way. */
  | 'UNREADABLE'
  /** A known kind of thing, or a value, that toltrace does not hold. */
  | 'UNSUPPORTED';

/** One of the two parts of a threaded joint. */
export type Side =
  /** The bolt or screw. */
  | 'EXTERNAL'
  /** The nut. */
  | 'INTERNAL';

/** A diameter of a thread. */
export type ThreadDiameter =
  /** D or d. */
  | 'MAJOR'
  /** D1 or d3. */
  | 'MINOR'
  /** D2 or d2. */
  | 'PITCH';

/** A kind of thread. */
export type ThreadFamily =
  /** Metric buttress threads, S: DIN 513-3. */
  | 'BUTTRESS'
  /** ISO metric threads, M: DIN 13-14 with the tables of ISO 965-1. */
  | 'METRIC'
  /** Metric trapezoidal threads, Tr: ISO 2903 and ISO 2904. */
  | 'TRAPEZOIDAL';

/** A thread as a form gives it. With neither class, both are assumed. */
export type ThreadInput = {
  /** The nominal diameter. */
  diameterMm: Scalars['Float']['input'];
  /** Such as "6g" or "5g6g". */
  externalClass?: InputMaybe<Scalars['String']['input']>;
  /** The kind of thread. */
  family: ThreadFamily;
  /** The direction of the helix. */
  hand?: Hand;
  /** Such as "6H". */
  internalClass?: InputMaybe<Scalars['String']['input']>;
  /** A metric thread may leave it out for its coarse pitch. */
  pitchMm?: InputMaybe<Scalars['Float']['input']>;
  /** The number of starts. */
  starts?: Scalars['Int']['input'];
};

/** How accurate a thread must be. */
export type ThreadQuality =
  /** Threads that are hard to make and need no special accuracy. */
  | 'COARSE'
  /** Precision threads whose fit may vary little. */
  | 'FINE'
  /** General use. */
  | 'MEDIUM';

/** The surface condition of a thread. */
export type ThreadSurface =
  /** Bright or phosphated. */
  | 'BRIGHT'
  /** Thickly electroplated, or bright with a large clearance. */
  | 'THICK_COATING'
  /** Bright, phosphated or thinly electroplated. */
  | 'THIN_COATING';

/** What became of a candidate rule. */
export type VerdictStatus =
  /** Its conditions hold, and no rule that holds overrides it. */
  | 'APPLIED'
  /** At least one of its conditions fails. */
  | 'NOT_MET'
  /** Its conditions hold, but so do those of a rule that overrides it. */
  | 'OVERRIDDEN';

/** How the contact of a wire with the flanks is found. */
export type WireModel =
  /** A ball on the helical flanks, solved numerically. */
  | 'HELICAL'
  /** A circle in the axial section of the groove: the handbook formula. */
  | 'LEAD_IGNORED';

export type FitLimitsQueryVariables = Exact<{
  callout: Scalars['String']['input'];
}>;


export type FitLimitsQuery = { __typename?: 'Query', fit:
    | { __typename?: 'Fit', callout: string, kind?: FitKind | null, hole?: { __typename?: 'Limits', upperDeviation?: { __typename?: 'Length', um: number } | null, lowerDeviation?: { __typename?: 'Length', um: number } | null } | null, shaft?: { __typename?: 'Limits', upperDeviation?: { __typename?: 'Length', um: number } | null, lowerDeviation?: { __typename?: 'Length', um: number } | null } | null, minClearance?: { __typename?: 'Length', um: number } | null, maxClearance?: { __typename?: 'Length', um: number } | null }
    | { __typename?: 'Refusal', code: RefusalCode, message: string, suggestions: Array<string>, clause?: { __typename?: 'Clause', id: string } | null }
   };

export type InspectQueryVariables = Exact<{
  note?: InputMaybe<Scalars['String']['input']>;
  characteristics: Array<CharacteristicInput> | CharacteristicInput;
}>;


export type InspectQuery = { __typename?: 'Query', inspect:
    | { __typename?: 'Inspection', totals: { __typename?: 'InspectionTotals', total: number, passed: number, failed: number, notMeasured: number, notToleranced: number, refused: number }, characteristics: Array<{ __typename?: 'Characteristic', kind?: CalloutKind | null, count?: number | null, tail?: string | null, outcome: Outcome, toleranceUsedPercent?: number | null, governedBy?: { __typename?: 'Rule', id: string } | null, limits?: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number, steps: Array<{ __typename?: 'Step', text: string }> } | null, max?: { __typename?: 'Length', mm: number, steps: Array<{ __typename?: 'Step', text: string }> } | null } | null, margin?: { __typename?: 'Length', mm: number } | null, angleLimits?: { __typename?: 'AngleLimits', min?: { __typename?: 'Angle', text: string } | null, max?: { __typename?: 'Angle', text: string } | null } | null, refusal?: { __typename?: 'Refusal', code: RefusalCode, message: string, suggestions: Array<string> } | null, notices: Array<{ __typename?: 'Notice', code: NoticeCode }>, clauses: Array<{ __typename?: 'Clause', id: string }>, decisions: Array<{ __typename?: 'Decision', question: string, verdicts: Array<{ __typename?: 'Verdict', status: VerdictStatus, rule: { __typename?: 'Rule', id: string } }> }> }> }
    | { __typename?: 'Refusal', code: RefusalCode, message: string }
   };

export type DeviationsFragment = { __typename?: 'Limits', upperDeviation?: { __typename?: 'Length', um: number } | null, lowerDeviation?: { __typename?: 'Length', um: number } | null };

export type ThreadLimitsQueryVariables = Exact<{
  designation: Scalars['String']['input'];
  basis?: Basis;
  length?: InputMaybe<Scalars['Float']['input']>;
}>;


export type ThreadLimitsQuery = { __typename?: 'Query', thread:
    | { __typename: 'Refusal', code: RefusalCode, message: string, suggestions: Array<string>, clause?: { __typename?: 'Clause', id: string } | null }
    | { __typename: 'Thread', designation: string, starts: number, hand: Hand, internal?: { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } } | null, external?: { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } } | null, engagement?: { __typename?: 'Engagement', group?: EngagementGroup | null, normalFrom: { __typename?: 'Length', mm: number }, normalUpTo: { __typename?: 'Length', mm: number } } | null, fit?: { __typename?: 'ThreadFit', majorClearance: { __typename?: 'ThreadClearance', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null }, pitchClearance: { __typename?: 'ThreadClearance', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null }, minFlankOverlap: { __typename?: 'Length', mm: number } } | null, notices: Array<{ __typename?: 'Notice', code: NoticeCode, message: string }> }
   };

export type ManyThreadLimitsQueryVariables = Exact<{
  designations: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type ManyThreadLimitsQuery = { __typename?: 'Query', threads: Array<
    | { __typename: 'Refusal', code: RefusalCode, message: string, suggestions: Array<string>, clause?: { __typename?: 'Clause', id: string } | null }
    | { __typename: 'Thread', designation: string, starts: number, hand: Hand, internal?: { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } } | null, external?: { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } } | null, engagement?: { __typename?: 'Engagement', group?: EngagementGroup | null, normalFrom: { __typename?: 'Length', mm: number }, normalUpTo: { __typename?: 'Length', mm: number } } | null, fit?: { __typename?: 'ThreadFit', majorClearance: { __typename?: 'ThreadClearance', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null }, pitchClearance: { __typename?: 'ThreadClearance', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null }, minFlankOverlap: { __typename?: 'Length', mm: number } } | null, notices: Array<{ __typename?: 'Notice', code: NoticeCode, message: string }> }
  > };

export type ThreadTraceQueryVariables = Exact<{
  designation: Scalars['String']['input'];
}>;


export type ThreadTraceQuery = { __typename?: 'Query', thread:
    | { __typename?: 'Refusal' }
    | { __typename?: 'Thread', external?: { __typename?: 'ThreadSide', pitchDiameter: { __typename?: 'Limits', max?: { __typename?: 'Length', um: number, origin: Origin, clauses: Array<{ __typename?: 'Clause', citation: string }>, steps: Array<{ __typename?: 'Step', id: string, text: string, inputs: Array<string> }> } | null, tolerance?: { __typename?: 'Length', um: number, origin: Origin, clauses: Array<{ __typename?: 'Clause', citation: string }>, steps: Array<{ __typename?: 'Step', id: string, text: string, inputs: Array<string> }> } | null, upperDeviation?: { __typename?: 'Length', um: number, origin: Origin, byFormula?: { __typename?: 'Length', um: number, origin: Origin, clauses: Array<{ __typename?: 'Clause', citation: string }>, steps: Array<{ __typename?: 'Step', id: string, text: string, inputs: Array<string> }> } | null, clauses: Array<{ __typename?: 'Clause', citation: string }>, steps: Array<{ __typename?: 'Step', id: string, text: string, inputs: Array<string> }> } | null } } | null, clauses: Array<{ __typename?: 'Clause', id: string }>, decisions: Array<{ __typename?: 'Decision', question: string, applied: { __typename?: 'Rule', id: string, clause: { __typename?: 'Clause', citation: string } }, verdicts: Array<{ __typename?: 'Verdict', status: VerdictStatus, rule: { __typename?: 'Rule', id: string }, conditions: Array<{ __typename?: 'ConditionCheck', fact: string, operator: string, expected: string, actual: string, met: boolean }> }> }> }
   };

type Answer_Refusal_Fragment = { __typename: 'Refusal', code: RefusalCode, message: string, suggestions: Array<string>, clause?: { __typename?: 'Clause', id: string } | null };

type Answer_Thread_Fragment = { __typename: 'Thread', designation: string, starts: number, hand: Hand, internal?: { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } } | null, external?: { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } } | null, engagement?: { __typename?: 'Engagement', group?: EngagementGroup | null, normalFrom: { __typename?: 'Length', mm: number }, normalUpTo: { __typename?: 'Length', mm: number } } | null, fit?: { __typename?: 'ThreadFit', majorClearance: { __typename?: 'ThreadClearance', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null }, pitchClearance: { __typename?: 'ThreadClearance', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null }, minFlankOverlap: { __typename?: 'Length', mm: number } } | null, notices: Array<{ __typename?: 'Notice', code: NoticeCode, message: string }> };

export type AnswerFragment =
  | Answer_Refusal_Fragment
  | Answer_Thread_Fragment
;

export type SideEndsFragment = { __typename?: 'ThreadSide', toleranceClass: string, major: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, pitch: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null }, minor: { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null } };

export type EndsFragment = { __typename?: 'Limits', min?: { __typename?: 'Length', mm: number } | null, max?: { __typename?: 'Length', mm: number } | null, tolerance?: { __typename?: 'Length', um: number } | null, upperDeviation?: { __typename?: 'Length', um: number } | null };

export type ExplainedFragment = { __typename?: 'Length', um: number, origin: Origin, clauses: Array<{ __typename?: 'Clause', citation: string }>, steps: Array<{ __typename?: 'Step', id: string, text: string, inputs: Array<string> }> };

export const DeviationsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Deviations"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"lowerDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}}]} as unknown as DocumentNode<DeviationsFragment, unknown>;
export const EndsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Ends"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tolerance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}}]} as unknown as DocumentNode<EndsFragment, unknown>;
export const SideEndsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SideEnds"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadSide"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"toleranceClass"}},{"kind":"Field","alias":{"kind":"Name","value":"major"},"name":{"kind":"Name","value":"majorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"pitch"},"name":{"kind":"Name","value":"pitchDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"minor"},"name":{"kind":"Name","value":"minorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Ends"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tolerance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}}]} as unknown as DocumentNode<SideEndsFragment, unknown>;
export const AnswerFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Answer"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Thread"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"designation"}},{"kind":"Field","name":{"kind":"Name","value":"starts"}},{"kind":"Field","name":{"kind":"Name","value":"hand"}},{"kind":"Field","name":{"kind":"Name","value":"internal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SideEnds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"external"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SideEnds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"engagement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"group"}},{"kind":"Field","name":{"kind":"Name","value":"normalFrom"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"normalUpTo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"fit"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"majorClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pitchClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"minFlankOverlap"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"notices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Refusal"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"clause"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"suggestions"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Ends"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tolerance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SideEnds"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadSide"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"toleranceClass"}},{"kind":"Field","alias":{"kind":"Name","value":"major"},"name":{"kind":"Name","value":"majorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"pitch"},"name":{"kind":"Name","value":"pitchDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"minor"},"name":{"kind":"Name","value":"minorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}}]}}]} as unknown as DocumentNode<AnswerFragment, unknown>;
export const ExplainedFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Explained"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Length"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}},{"kind":"Field","name":{"kind":"Name","value":"origin"}},{"kind":"Field","name":{"kind":"Name","value":"clauses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"citation"}}]}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"text"}},{"kind":"Field","name":{"kind":"Name","value":"inputs"}}]}}]}}]} as unknown as DocumentNode<ExplainedFragment, unknown>;
export const FitLimitsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"FitLimits"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"callout"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"fit"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"callout"},"value":{"kind":"Variable","name":{"kind":"Name","value":"callout"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Fit"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"callout"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"hole"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Deviations"}}]}},{"kind":"Field","name":{"kind":"Name","value":"shaft"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Deviations"}}]}},{"kind":"Field","name":{"kind":"Name","value":"minClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"maxClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Refusal"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"clause"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"suggestions"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Deviations"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"lowerDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}}]} as unknown as DocumentNode<FitLimitsQuery, FitLimitsQueryVariables>;
export const InspectDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Inspect"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"note"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"characteristics"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CharacteristicInput"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"inspect"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"note"},"value":{"kind":"Variable","name":{"kind":"Name","value":"note"}}},{"kind":"Argument","name":{"kind":"Name","value":"characteristics"},"value":{"kind":"Variable","name":{"kind":"Name","value":"characteristics"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Inspection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"passed"}},{"kind":"Field","name":{"kind":"Name","value":"failed"}},{"kind":"Field","name":{"kind":"Name","value":"notMeasured"}},{"kind":"Field","name":{"kind":"Name","value":"notToleranced"}},{"kind":"Field","name":{"kind":"Name","value":"refused"}}]}},{"kind":"Field","name":{"kind":"Name","value":"characteristics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"count"}},{"kind":"Field","name":{"kind":"Name","value":"tail"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"}},{"kind":"Field","name":{"kind":"Name","value":"toleranceUsedPercent"}},{"kind":"Field","name":{"kind":"Name","value":"governedBy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"limits"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"margin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"angleLimits"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"text"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"refusal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"suggestions"}}]}},{"kind":"Field","name":{"kind":"Name","value":"notices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clauses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"decisions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"question"}},{"kind":"Field","name":{"kind":"Name","value":"verdicts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"rule"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Refusal"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}}]} as unknown as DocumentNode<InspectQuery, InspectQueryVariables>;
export const ThreadLimitsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ThreadLimits"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"designation"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"basis"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Basis"}}},"defaultValue":{"kind":"EnumValue","value":"TABLE_FIRST"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"length"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Float"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"thread"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"designation"},"value":{"kind":"Variable","name":{"kind":"Name","value":"designation"}}},{"kind":"Argument","name":{"kind":"Name","value":"basis"},"value":{"kind":"Variable","name":{"kind":"Name","value":"basis"}}},{"kind":"Argument","name":{"kind":"Name","value":"engagementLengthMm"},"value":{"kind":"Variable","name":{"kind":"Name","value":"length"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Answer"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Ends"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tolerance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SideEnds"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadSide"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"toleranceClass"}},{"kind":"Field","alias":{"kind":"Name","value":"major"},"name":{"kind":"Name","value":"majorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"pitch"},"name":{"kind":"Name","value":"pitchDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"minor"},"name":{"kind":"Name","value":"minorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Answer"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Thread"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"designation"}},{"kind":"Field","name":{"kind":"Name","value":"starts"}},{"kind":"Field","name":{"kind":"Name","value":"hand"}},{"kind":"Field","name":{"kind":"Name","value":"internal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SideEnds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"external"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SideEnds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"engagement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"group"}},{"kind":"Field","name":{"kind":"Name","value":"normalFrom"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"normalUpTo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"fit"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"majorClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pitchClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"minFlankOverlap"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"notices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Refusal"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"clause"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"suggestions"}}]}}]}}]} as unknown as DocumentNode<ThreadLimitsQuery, ThreadLimitsQueryVariables>;
export const ManyThreadLimitsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ManyThreadLimits"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"designations"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"threads"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"designations"},"value":{"kind":"Variable","name":{"kind":"Name","value":"designations"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Answer"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Ends"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Limits"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tolerance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}},{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SideEnds"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadSide"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"toleranceClass"}},{"kind":"Field","alias":{"kind":"Name","value":"major"},"name":{"kind":"Name","value":"majorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"pitch"},"name":{"kind":"Name","value":"pitchDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"minor"},"name":{"kind":"Name","value":"minorDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Ends"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Answer"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ThreadResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Thread"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"designation"}},{"kind":"Field","name":{"kind":"Name","value":"starts"}},{"kind":"Field","name":{"kind":"Name","value":"hand"}},{"kind":"Field","name":{"kind":"Name","value":"internal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SideEnds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"external"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SideEnds"}}]}},{"kind":"Field","name":{"kind":"Name","value":"engagement"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"group"}},{"kind":"Field","name":{"kind":"Name","value":"normalFrom"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"normalUpTo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"fit"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"majorClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pitchClearance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"min"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"minFlankOverlap"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mm"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"notices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Refusal"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"clause"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"suggestions"}}]}}]}}]} as unknown as DocumentNode<ManyThreadLimitsQuery, ManyThreadLimitsQueryVariables>;
export const ThreadTraceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ThreadTrace"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"designation"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"thread"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"designation"},"value":{"kind":"Variable","name":{"kind":"Name","value":"designation"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Thread"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"external"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pitchDiameter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"max"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Explained"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tolerance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Explained"}}]}},{"kind":"Field","name":{"kind":"Name","value":"upperDeviation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Explained"}},{"kind":"Field","name":{"kind":"Name","value":"byFormula"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Explained"}}]}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"clauses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"decisions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"question"}},{"kind":"Field","name":{"kind":"Name","value":"applied"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"clause"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"citation"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"verdicts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"rule"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"conditions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"fact"}},{"kind":"Field","name":{"kind":"Name","value":"operator"}},{"kind":"Field","name":{"kind":"Name","value":"expected"}},{"kind":"Field","name":{"kind":"Name","value":"actual"}},{"kind":"Field","name":{"kind":"Name","value":"met"}}]}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Explained"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Length"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"um"}},{"kind":"Field","name":{"kind":"Name","value":"origin"}},{"kind":"Field","name":{"kind":"Name","value":"clauses"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"citation"}}]}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"text"}},{"kind":"Field","name":{"kind":"Name","value":"inputs"}}]}}]}}]} as unknown as DocumentNode<ThreadTraceQuery, ThreadTraceQueryVariables>;