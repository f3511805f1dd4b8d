import { lazy } from '../support/lazy.ts';
import { attempt, Refusal, unlessRefused } from '../trace/refusal.ts';

const MOST_SUGGESTIONS = 4;

type Candidates = Iterable<string> | AsyncIterable<string>;

/** Keeps the first few candidates that get an answer. `answer` gives the form in which to suggest one. */
export async function workingSuggestions(
  candidates: Candidates,
  answer: (candidate: string) => Promise<string>,
): Promise<string[]> {
  const working = new Set<string>();
  for await (const candidate of candidates) {
    const suggestion = await unlessRefused(() => answer(candidate));
    if (suggestion !== null) working.add(suggestion);
    if (working.size === MOST_SUGGESTIONS) break;
  }
  return [...working];
}

async function* chained(first: Candidates, second: Candidates): AsyncGenerator<string> {
  yield* first;
  yield* second;
}

/** Runs `work`. A refusal comes back as data, with those of its guesses and of `more` that get an answer. */
export async function answerOrSuggest<Answer>(
  work: () => Answer | Promise<Answer>,
  answer: (candidate: string) => Promise<string>,
  more: () => Candidates = () => [],
): Promise<Answer | Refusal> {
  const result = await attempt(work);
  if (!(result instanceof Refusal)) return result;
  return result.with({ suggest: lazy(() => workingSuggestions(chained(result.guesses, more()), answer)) });
}
