import type { Side } from '../codes.ts';

export type GradedDiameter = 'D1' | 'D2' | 'd' | 'd2';

/** Clause 2.1. */
export const GRADES: Readonly<Record<GradedDiameter, readonly number[]>> = {
  D1: [4, 5, 6, 7, 8],
  D2: [4, 5, 6, 7, 8],
  d: [4, 6, 8],
  d2: [3, 4, 5, 6, 7, 8, 9],
};

/** Clause 2.2, in the order of the alphabet, which ends at the zero line. */
export const POSITIONS: Readonly<Record<Side, readonly string[]>> = { INTERNAL: [...'GH'], EXTERNAL: [...'abcdefgh'] };
