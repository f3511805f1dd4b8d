import { lazy } from '../support/lazy.ts';
import { attempt, Refusal, unlessRefused } from '../trace/refusal.ts';

const MOST_SUGGESTIONS = 4;

type Candidates = Iterable<string>;

/** Keeps the first few candidates that get an answer. `answer` gives the form in which to suggest one. */
export function workingSuggestions(candidates: Candidates, answer: (candidate: string) => string): string[] {
  const working = new Set<string>();
  for (const candidate of candidates) {
    const suggestion = unlessRefused(() => answer(candidate));
    if (suggestion !== null) working.add(suggestion);
    if (working.size === MOST_SUGGESTIONS) break;
  }
  return [...working];
}

function* chained(first: Candidates, second: Candidates): Generator<string> {
  yield* first;
  yield* second;
}

/** Runs `work`. A refusal comes back as data, with those of its guesses and of `more` that get an answer. */
export function answerOrSuggest<Answer>(
  work: () => Answer,
  answer: (candidate: string) => string,
  more: () => Candidates = () => [],
): Answer | Refusal {
  const result = attempt(work);
  if (!(result instanceof Refusal)) return result;
  return result.with({ suggest: lazy(() => workingSuggestions(chained(result.guesses, more()), answer)) });
}
