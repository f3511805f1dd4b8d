import type { Basis, LengthUnit } from '../../data/codes.ts';
import type { GeneralNote } from '../../notation/general-note.ts';
import { startsAsNote } from '../../notation/grammar/note.ts';
import { startsAsThread } from '../../notation/grammar/thread.ts';
import type { Fit } from '../../tolerances/fits/fit.ts';
import { answerNote } from '../../tolerances/general/note.ts';
import type { Thread } from '../../tolerances/threads/thread.ts';
import { Refusal } from '../../trace/refusal.ts';
import { type Characteristic, inspectCharacteristic } from '../characteristic.ts';
import { drawingNote, drawingWith } from '../drawing.ts';
import { calloutNotices, readingDecisions } from '../provenance.ts';

export type CalloutAnswer = Thread | Fit | GeneralNote | Characteristic | Refusal;

/** Answers whatever is written with the richest type that there is for its first part. */
export function answerCallout(
  text: string,
  noteText: string | null | undefined,
  unit: LengthUnit,
  basis: Basis,
): CalloutAnswer {
  if (startsAsNote(text) && !startsAsThread(text)) return answerNote(text);
  const note = drawingNote(noteText, unit);
  const row = inspectCharacteristic(
    { callout: text },
    drawingWith(note instanceof Refusal ? undefined : note, unit, basis),
  );
  const { thread, fit } = (row.outcome !== 'NOT_TOLERANCED' && row.specification?.requirement) || {};
  const asCallout = (): Pick<Fit, 'calloutNotices' | 'calloutDecisions'> => ({
    calloutNotices: calloutNotices(row),
    calloutDecisions: readingDecisions(row),
  });
  // A thread owes nothing to the note, so a bad one does not hold it up.
  if (thread) return { ...thread, ...asCallout() };
  if (note instanceof Refusal) return note;
  return row.refusal ?? (fit ? { ...fit, ...asCallout() } : row);
}
