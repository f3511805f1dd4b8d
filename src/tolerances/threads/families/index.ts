import type { Basis, ThreadFamily } from '../../../data/codes.ts';
import type { Designation } from '../../../notation/designation.ts';
import type { Profile, Size } from '../profile.ts';
import { buttress } from './buttress/profile.ts';
import { metric } from './metric/profile.ts';
import { parallelPipe } from './pipe/parallel.ts';
import { taperPipe } from './pipe/taper.ts';
import { trapezoidal } from './trapezoidal/profile.ts';
import { unified } from './unified/profile.ts';

export const PROFILES: Readonly<Record<ThreadFamily, Profile>> = {
  METRIC: metric,
  BUTTRESS: buttress,
  TRAPEZOIDAL: trapezoidal,
  UNIFIED: unified,
  PARALLEL_PIPE: parallelPipe,
  TAPER_PIPE: taperPipe,
};

export function profileOf({ family }: Pick<Designation, 'family'>): Profile {
  return PROFILES[family];
}

export function resolveSize(written: Designation, basis: Basis): Size {
  return profileOf(written).size(written, basis);
}
