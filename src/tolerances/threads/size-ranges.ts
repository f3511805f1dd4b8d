import type { ThreadFamily } from '../../data/codes.ts';
import { PROFILES } from './size.ts';

export interface SizeRange {
  readonly overMm: number;
  readonly upToMm: number;
  readonly pitchesMm: readonly number[];
}

export function sizeRanges(family: ThreadFamily): SizeRange[] {
  const ranges = new Map<unknown, SizeRange>();
  for (const { over, upTo, pitch } of PROFILES[family].pitchTable.rows) {
    ranges.set(over, {
      overMm: over as number,
      upToMm: upTo as number,
      pitchesMm: [...(ranges.get(over)?.pitchesMm ?? []), pitch as number],
    });
  }
  return [...ranges.values()];
}
