import type { Basis, LengthUnit } from '../data/codes.ts';
import type { Unit } from '../data/units.ts';
import type { Callout } from '../notation/callout.ts';
import type { Designation } from '../notation/designation.ts';
import type { GeneralNote } from '../notation/general-note.ts';
import { readCallout } from '../notation/grammar/callout.ts';
import { oncePerKey } from '../support/lazy.ts';
import { answerNote } from '../tolerances/general/note.ts';
import { answerThreadFrom } from '../tolerances/threads/answer.ts';
import type { Thread } from '../tolerances/threads/thread.ts';
import { attempt, Refusal } from '../trace/refusal.ts';

export const UNITS: Readonly<Record<LengthUnit, Unit>> = { MM: 'mm', INCH: 'in' };

/** What the rows of one inspection share. A long sheet has the same few callouts on many parts, so each is read once. */
export interface Drawing {
  readonly note: GeneralNote | undefined;
  readonly unit: LengthUnit;
  read(text: string): Callout | Refusal;
  thread(designation: Designation): Thread | Refusal;
}

export function drawingWith(note: GeneralNote | undefined, unit: LengthUnit, basis: Basis = 'TABLE_FIRST'): Drawing {
  return {
    note,
    unit,
    read: oncePerKey(new Map(), (text: string) => attempt(() => readCallout(text))),
    thread: oncePerKey(new Map(), (written: Designation) => answerThreadFrom(() => written, { basis })),
  };
}

export function drawingNote(text: string | null | undefined, unit: LengthUnit): GeneralNote | undefined | Refusal {
  const note = text?.trim() ? answerNote(text) : undefined;
  if (note instanceof Refusal || !note?.unit || note.unit === UNITS[unit]) return note;
  const [said, given] = unit === 'MM' ? ['inches', 'mm'] : ['mm', 'inches'];
  return new Refusal(
    'UNREADABLE',
    `The note says that dimensions are in ${said}, but the drawing's unit is given as ${given}.`,
  );
}
