import type { GeneralNote } from '../../notation/general-note.ts';
import { oncePerKey } from '../../support/lazy.ts';
import type { Refusal } from '../../trace/refusal.ts';
import { answerThread } from '../threads/answer.ts';
import type { Thread } from '../threads/thread.ts';

/** What the rows of one inspection share. */
export interface Drawing {
  readonly note: GeneralNote | undefined;
  /** A long sheet measures the same few threads on many parts, so each is worked out once. */
  thread(designation: string): Thread | Refusal;
}

export function drawingWith(note: GeneralNote | undefined): Drawing {
  return { note, thread: oncePerKey(new Map(), (text: string) => answerThread(text, { basis: 'TABLE_FIRST' })) };
}
