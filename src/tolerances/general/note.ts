import { iso2768_1 } from '../../data/iso-2768-1/standard.ts';
import { type GeneralNote, noteText } from '../../notation/general-note.ts';
import { readGeneralNote } from '../../notation/grammar/note.ts';
import type { Notice, Refusal } from '../../trace/refusal.ts';
import { noticesOf } from '../../trace/walk.ts';
import { answerOrSuggest } from '../suggestions.ts';
import { classNamed } from './features.ts';

export function answerNote(text: string): GeneralNote | Refusal {
  return answerOrSuggest(
    () => readGeneralNote(text),
    (guess) => noteText(readGeneralNote(guess)),
  );
}

export function noteNotices(note: GeneralNote): Notice[] {
  const notices = note.geometric ? noticesOf([], [classNamed(note, 'geometric')]) : [];
  for (const name of note.unused) {
    notices.push({
      code: 'INPUT_NOT_USED',
      message: `${name} was not used: it sets no general tolerance.`,
      clause: null,
    });
  }
  if (!note.equivalent) return notices;
  const message = `${note.equivalent} has the same values as ISO 2768, which is cited in its place.`;
  return [{ code: 'READ_AS_EQUIVALENT', message, clause: iso2768_1.clauses.general }, ...notices];
}

/** Asks for one feature. A refusal suggests the nearest notes under which the feature has a value. */
export function answerFeature<Answer>(note: GeneralNote, feature: (note: GeneralNote) => Answer): Answer | Refusal {
  const neighbours = (): string[] => [
    noteText({ ...note, geometric: note.geometric ?? 'K' }),
    noteText({ ...note, linear: note.linear === 'v' ? 'c' : 'm' }),
  ];
  return answerOrSuggest(
    () => feature(note),
    (other) => {
      feature(readGeneralNote(other));
      return other;
    },
    neighbours,
  );
}
