import type { JSX } from 'preact';
import type { DeclinedFragment, NotedFragment } from '../generated/operations.ts';
import { href, useUrlState } from '../url-state.ts';

export function Citation({ clause }: { clause?: { id: string; citation: string } | null }): JSX.Element | null {
  return clause ? (
    <a class="citation" href={href({ view: 'catalogue', clause: clause.id })}>
      {clause.citation}
    </a>
  ) : null;
}

/** Links that put a text into the field `name`. */
export function Offers({ name, texts }: { name: string; texts: readonly string[] }): JSX.Element {
  const state = useUrlState();
  return (
    <p class="offers">
      {texts.map((text) => (
        <a key={text} href={href({ ...state, why: undefined, [name]: text })}>
          {text}
        </a>
      ))}
    </p>
  );
}

export function Refusal({ refusal, field = 'q' }: { refusal: DeclinedFragment; field?: string }): JSX.Element {
  return (
    <div class="refusal" role="status">
      <p>
        <strong>No answer.</strong> {refusal.message} <Citation clause={refusal.clause} />
      </p>
      {refusal.suggestions.length > 0 && <Offers name={field} texts={refusal.suggestions} />}
    </div>
  );
}

export function Notices({ notices }: { notices: readonly NotedFragment[] }): JSX.Element {
  return (
    <>
      {notices.map(({ message, clause }) => (
        <p class="notice" key={message}>
          <strong>Note.</strong> {message} <Citation clause={clause} />
        </p>
      ))}
    </>
  );
}
