import type { Basis, ThreadFamily } from '../../data/codes.ts';
import { conventions } from '../../data/toltrace/standard.ts';
import type { Designation } from '../../notation/designation.ts';
import { thirdNumber } from '../../rules/toltrace/notation.ts';
import { lazy } from '../../support/lazy.ts';
import { mm, type Quantity } from '../../trace/quantity.ts';
import { Refusal } from '../../trace/refusal.ts';
import { settle } from '../../trace/settle.ts';
import { derive, input } from '../../trace/steps.ts';
import { buttress } from './buttress/profile.ts';
import { metric } from './metric/profile.ts';
import type { Profile, Size } from './profile.ts';
import { trapezoidal } from './trapezoidal/profile.ts';

export const PROFILES: Readonly<Record<ThreadFamily, Profile>> = {
  METRIC: metric,
  BUTTRESS: buttress,
  TRAPEZOIDAL: trapezoidal,
};

function leadOf({ lead, starts }: Designation, P: Quantity): Quantity {
  if (lead !== undefined) return input('Ph', lead, 'mm');
  return starts === undefined ? derive('Ph', 'P', { P }) : derive('Ph', 'P * n', { P, n: input('n', starts, '') });
}

export function resolveSize(designation: Designation, basis: Basis): Size {
  const profile = PROFILES[designation.family];
  const d = input('d', designation.diameter, 'mm');
  const diameterScope = settle(profile.diameterScope, { d: mm(d) });
  const { P, screwLength, decisions } = profile.readPitch(designation, d);
  const third = designation.screwLength;
  const lengthReading = third === undefined ? [] : [settle(thirdNumber, { 'number/d': third / mm(d) }, String(third))];
  const pitchScope = settle(profile.pitchScope, { P: mm(P) });
  const lead = leadOf(designation, P);
  const starts = lead.value / P.value;
  if (!Number.isInteger(starts)) {
    const message = `The lead, ${mm(lead)} mm, is not a whole multiple of the pitch, ${mm(P)} mm.`;
    throw new Refusal('NOT_DEFINED', message, { clause: conventions.clauses.geometry });
  }
  const startFactor = settle(profile.starts, { starts });
  return {
    profile,
    source: profile.source,
    basis,
    d,
    P,
    lead,
    starts,
    startFactor,
    screwLength,
    basic: lazy(() => profile.basicSizes(d, P)),
    decisions: [diameterScope, ...decisions, ...lengthReading, pitchScope, startFactor],
  };
}
