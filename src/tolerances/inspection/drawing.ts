import type { GeneralNote } from '../../notation/general-note.ts';
import type { Refusal } from '../../trace/refusal.ts';
import { answerThread } from '../threads/answer.ts';
import type { Thread } from '../threads/thread.ts';

/** What the rows of one inspection share. */
export interface Drawing {
  readonly note: GeneralNote | undefined;
  /** A long sheet measures the same few threads on many parts, so each is worked out once. */
  thread(designation: string): Promise<Thread | Refusal>;
}

export function drawingWith(note: GeneralNote | undefined): Drawing {
  const threads = new Map<string, Promise<Thread | Refusal>>();
  return {
    note,
    thread(designation) {
      const thread = threads.get(designation) ?? answerThread(designation, { basis: 'TABLE_FIRST' });
      threads.set(designation, thread);
      return thread;
    },
  };
}
