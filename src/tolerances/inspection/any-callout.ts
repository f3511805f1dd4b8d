import type { Basis } from '../../data/codes.ts';
import { type Frame, readFrame } from '../../notation/callout-frame.ts';
import { startsAsThread } from '../../notation/designation.ts';
import { type GeneralNote, startsAsNote } from '../../notation/general-note.ts';
import { attempt, Refusal } from '../../trace/refusal.ts';
import type { Fit } from '../fits/fit.ts';
import { answerNote } from '../general/note.ts';
import { answerThread } from '../threads/answer.ts';
import type { Thread } from '../threads/thread.ts';
import type { Characteristic } from './characteristic.ts';
import { frameNotices } from './frame-notices.ts';
import { inspect } from './inspection.ts';

export type CalloutAnswer = Thread | Fit | GeneralNote | Characteristic | Refusal;

function framedThread(callout: string, frame: Frame, basis: Basis): Thread | Refusal {
  const thread = answerThread(frame.core, { basis });
  if (thread instanceof Refusal) return thread;
  return { ...thread, calloutNotices: frameNotices({ kind: 'THREAD', frame, given: { callout } }) };
}

/** Answers whatever is written with the richest type that there is for it. A count or a tail never changes the type. */
export function answerCallout(text: string, note: string | null | undefined, basis: Basis): CalloutAnswer {
  const frame = attempt(() => readFrame(text));
  if (!(frame instanceof Refusal) && !frame.reference) {
    if (startsAsNote(frame.core)) return answerNote(text);
    if (startsAsThread(frame.core)) return framedThread(text, frame, basis);
  }
  const inspection = inspect(note, [{ callout: text }]);
  if (inspection instanceof Refusal) return inspection;
  const characteristic = inspection.characteristics[0] as Characteristic;
  if (characteristic.refusal) return characteristic.refusal;
  const { fit, outcome } = characteristic;
  return fit && outcome !== 'NOT_TOLERANCED'
    ? { ...fit, calloutNotices: frameNotices(characteristic) }
    : characteristic;
}
