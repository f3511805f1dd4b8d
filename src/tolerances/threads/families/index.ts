import type { Basis, ThreadFamily } from '../../../data/codes.ts';
import type { Designation } from '../../../notation/designation.ts';
import type { Profile, Size } from '../profile.ts';
import { buttress } from './buttress/profile.ts';
import { metric } from './metric/profile.ts';
import { trapezoidal } from './trapezoidal/profile.ts';

export const PROFILES: Readonly<Record<ThreadFamily, Profile>> = {
  METRIC: metric,
  BUTTRESS: buttress,
  TRAPEZOIDAL: trapezoidal,
};

export function profileOf({ family }: Pick<Designation, 'family'>): Profile {
  return PROFILES[family];
}

export function resolveSize(written: Designation, basis: Basis): Size {
  return profileOf(written).size(written, basis);
}
