import type { ThreadFamily } from '../../data/codes.ts';
import { PROFILES } from './families/index.ts';
import type { SizeRange } from './profile.ts';

export type { SizeRange };

export function sizeRanges(family: ThreadFamily): readonly SizeRange[] {
  return PROFILES[family].sizeRanges();
}
