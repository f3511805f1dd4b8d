import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useQuery } from '../api.ts';
import type { TraceFragment } from '../generated/operations.ts';
import { update } from '../url-state.ts';
import { Decisions } from './decisions.tsx';
import { Figures } from './figures.tsx';
import { Citation } from './messages.tsx';

export interface WhyProps {
  document: TypedDocumentNode<unknown, never>;
  variables: object;
  path: string;
}

/** Asks the view's own query again, with traces, and explains the number at `path`. */
export function Why({ document, variables, path }: WhyProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const { data, error } = useQuery(document as TypedDocumentNode<unknown, object>, { ...variables, trace: true });
  const traced = path.split('.').reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], data) as
    | Partial<TraceFragment>
    | undefined;
  return (
    <dialog ref={dialog} aria-labelledby="why" onClose={() => update({})}>
      <form method="dialog">
        <h2 id="why">Why this number?</h2>
        <button type="submit">Close</button>
      </form>
      {!traced?.steps && <p role="status">{error ?? (data ? 'This answer has no such number.' : 'Loading…')}</p>}
      <ol>
        {traced?.steps?.map(({ id, text, clause, cell }) => (
          <li key={id}>
            <code>{text}</code> <Citation clause={clause} />
            {cell && <Figures id={cell.table.id} lit={cell} excerpt />}
          </li>
        ))}
      </ol>
      {traced?.decisions?.length ? (
        <>
          <h3>Rules</h3>
          <Decisions decisions={traced.decisions} />
        </>
      ) : null}
    </dialog>
  );
}
