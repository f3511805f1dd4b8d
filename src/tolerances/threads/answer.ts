import { type Designation, readDesignation } from '../../notation/designation.ts';
import { attempt, Refusal } from '../../trace/refusal.ts';
import { workingSuggestions } from '../suggestions.ts';
import { alternatives } from './alternatives.ts';
import { canonicalDesignation, resolveThread, type Thread, type ThreadOptions } from './thread.ts';

/** The thread that `read` names, or a refusal whose suggestions are each known to get an answer. */
export async function answerThreadFrom(read: () => Designation, options: ThreadOptions): Promise<Thread | Refusal> {
  const written = await attempt(read);
  const result = written instanceof Refusal ? written : await attempt(() => resolveThread(written, options));
  if (!(result instanceof Refusal)) return result;
  const suggest = (): Promise<string[]> =>
    workingSuggestions(
      written instanceof Refusal ? written.guesses : alternatives(written, options.basis),
      async (text) => canonicalDesignation(await resolveThread(readDesignation(text), options)),
    );
  return result.with({ suggest });
}

export function answerThread(designation: string, options: ThreadOptions): Promise<Thread | Refusal> {
  return answerThreadFrom(() => readDesignation(designation), options);
}
