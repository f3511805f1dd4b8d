import type { Outcome } from '../../data/codes.ts';

type Length = { readonly mm: number; readonly inch?: number } | null;
type Angle = { readonly degrees: number } | null;

export interface JudgedReading {
  readonly outcome: Outcome;
  readonly margin?: Length;
  readonly angleMargin?: Angle;
  readonly numberMargin?: number | null;
  readonly toleranceUsedPercent?: number | null;
}

export interface Refused {
  readonly code: string;
  readonly message: string;
  readonly suggestions: readonly string[];
}

/** What a report needs of a `Characteristic`, whichever client asked for it. */
export interface Judged {
  readonly kind?: string | null;
  readonly outcome: Outcome;
  readonly governedBy?: { readonly id: string } | null;
  readonly limits?: { readonly min?: Length; readonly max?: Length } | null;
  readonly angleLimits?: { readonly min?: Angle; readonly max?: Angle } | null;
  readonly numberLimits?: { readonly min?: number | null; readonly max?: number | null } | null;
  readonly readings: readonly JudgedReading[];
  readonly refusal?: Refused | null;
  readonly notices: readonly { readonly message: string }[];
  readonly reasons: readonly { readonly role: string; readonly clause: { readonly citation: string } }[];
}

/** The answers to all batches together. */
export interface Inspected {
  readonly note?: string | null;
  readonly notices: readonly { readonly message: string }[];
  readonly characteristics: readonly Judged[];
}

/** A clause that was only checked had no part in the answer. */
export function citationsOf({ reasons }: Judged): string[] {
  return [...new Set(reasons.filter(({ role }) => role !== 'CHECKED').map(({ clause }) => clause.citation))];
}
