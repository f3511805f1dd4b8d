import { unlessRefused } from '../trace/refusal.ts';

const MOST_SUGGESTIONS = 4;

/** Keeps the first few candidates that get an answer. `answer` gives the form in which to suggest one. */
export async function workingSuggestions(
  candidates: Iterable<string> | AsyncIterable<string>,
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
