import { useLayoutEffect, useState } from 'preact/hooks';

/** All state lives in the fragment of the URL, which can be shared and is never sent to the server. */
export type State = Readonly<Record<string, string | undefined>>;

function current(): State {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

export function href(state: State): string {
  return `#${new URLSearchParams(Object.entries(state).filter((entry): entry is [string, string] => entry[1] !== undefined))}`;
}

/** Replaces the history entry, so that typing does not fill the back button. */
export function update(changes: State): void {
  history.replaceState(null, '', href({ ...current(), why: undefined, ...changes }));
  dispatchEvent(new Event('hashchange'));
}

export function useUrlState(): State {
  const [state, setState] = useState(current);
  useLayoutEffect(() => {
    const follow = (): void => setState(current());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return state;
}

/** Undefined for an empty field, NaN for one that is no number. */
export function numberIn(text: string | undefined): number | undefined {
  if (!text?.trim()) return undefined;
  return /^-?\d*[.,]?\d+$/.test(text.trim()) ? Number(text.replace(',', '.')) : Number.NaN;
}
