import type { Basis } from '../../data/codes.ts';
import { readFrame } from '../../notation/callout-frame.ts';
import { startsAsThread } from '../../notation/designation.ts';
import { type GeneralNote, startsAsNote } from '../../notation/general-note.ts';
import { attempt, Refusal } from '../../trace/refusal.ts';
import type { Fit } from '../fits/fit.ts';
import { answerNote } from '../general/note.ts';
import { answerThread } from '../threads/answer.ts';
import type { Thread } from '../threads/thread.ts';
import type { Characteristic } from './characteristic.ts';
import { inspect } from './inspection.ts';
import { characteristicNotices } from './provenance.ts';

export type CalloutAnswer = Thread | Fit | GeneralNote | Characteristic | Refusal;

/** Answers whatever is written with the richest type that there is for it. */
export async function answerCallout(
  text: string,
  note: string | null | undefined,
  basis: Basis,
): Promise<CalloutAnswer> {
  const frame = await attempt(() => readFrame(text));
  if (!(frame instanceof Refusal) && !frame.reference) {
    if (startsAsNote(frame.core)) return answerNote(text);
    if (startsAsThread(frame.core)) return answerThread(frame.core, { basis });
  }
  const inspection = await inspect(note, [{ callout: text }]);
  if (inspection instanceof Refusal) return inspection;
  const characteristic = inspection.characteristics[0] as Characteristic;
  if (characteristic.refusal) return characteristic.refusal;
  // A Fit has no place for notices, so a callout that has any stays a Characteristic.
  const isPlainFit = characteristic.limits && !(await characteristicNotices(characteristic)).length;
  return ((isPlainFit || characteristic.fit?.kind) && characteristic.fit) || characteristic;
}
