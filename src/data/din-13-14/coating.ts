import { din13_14 } from './standard.ts';

/** Table 6, note 2: a coat may be a quarter of the fundamental deviation, so it counts fourfold on the pitch diameter. */
export const coatOnPitchDiameter = { times: 4, clause: din13_14.clauses.classTable } as const;
