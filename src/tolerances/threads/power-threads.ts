import type { Side } from '../../data/codes.ts';
import { type Designation, designationText } from '../../notation/designation.ts';
import { classText, isCompound, type ThreadClass } from '../../notation/thread-class.ts';
import type { Decision } from '../../rules/engine.ts';
import type { RuleSet } from '../../rules/rule.ts';
import type { ClassFacts } from '../../rules/thread-facts.ts';
import { Refusal } from '../../trace/refusal.ts';
import { input } from '../../trace/steps.ts';
import { settle } from '../settle.ts';
import type { PitchReading } from './profile.ts';

/** What buttress and trapezoidal threads share: the pitch is always written, and a class has one half. */

export async function writtenPitch(designation: Designation): Promise<PitchReading> {
  const pitch = designation.pitch ?? designation.pitchOrLength;
  if (pitch === undefined) {
    const size = designationText({ ...designation, classes: {}, group: undefined, hand: undefined });
    throw new Refusal('UNREADABLE', `${size} needs a pitch: only metric threads may leave it out.`);
  }
  return { P: input('P', pitch, 'mm'), screwLength: designation.screwLength, decisions: [] };
}

export function checkClass(rules: RuleSet<ClassFacts, true>, threadClass: ThreadClass): Promise<Decision> {
  return settle(rules, { ...threadClass.pitch, compound: isCompound(threadClass) }, classText(threadClass));
}

function simpleClasses(positions: string): ThreadClass[] {
  return [...positions].flatMap((position) =>
    [7, 8, 9].map((grade) => ({ pitch: { grade, position }, crest: { grade, position } })),
  );
}

export const candidateClasses: Readonly<Record<Side, readonly ThreadClass[]>> = {
  INTERNAL: simpleClasses('H'),
  EXTERNAL: simpleClasses('ec'),
};
