import type { Basis } from '../../data/codes.ts';
import { type Designation, readDesignation } from '../../notation/designation.ts';
import { type Refusal, unlessRefused } from '../../trace/refusal.ts';
import { answerOrSuggest } from '../suggestions.ts';
import { alternatives } from './alternatives.ts';
import { namedSize } from './named-size.ts';
import { canonicalDesignation, resolveThread, type Thread, type ThreadOptions } from './thread.ts';

/** None where the input cannot be read: that refusal has guesses of its own. */
async function* alternativesTo(read: () => Designation, basis: Basis): AsyncGenerator<string> {
  const written = await unlessRefused(read);
  if (written) yield* alternatives(written, basis);
}

/** The thread that `read` names, or a refusal whose suggestions are each known to get an answer. */
export function answerThreadFrom(read: () => Designation, options: ThreadOptions): Promise<Thread | Refusal> {
  return answerOrSuggest(
    () => resolveThread(read(), options),
    async (other) => canonicalDesignation(await resolveThread(readDesignation(other), options)),
    () => alternativesTo(read, options.basis),
  );
}

export function answerThread(designation: string, options: ThreadOptions): Promise<Thread | Refusal> {
  return answerThreadFrom(() => readDesignation(designation), options);
}

/** Answers a question about a size. A refusal suggests the nearest sizes for which the same question has an answer. */
export function answerForSize<Answer>(
  text: string,
  question: (size: string) => Promise<Answer>,
): Promise<Answer | Refusal> {
  return answerOrSuggest(
    () => question(text),
    async (other) => {
      const named = await namedSize(other, 'TABLE_FIRST');
      await question(named.text);
      return named.text;
    },
    () => alternativesTo(() => readDesignation(text), 'TABLE_FIRST'),
  );
}
