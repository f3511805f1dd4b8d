import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { graphiqlUrl, useQuery } from '../api.ts';
import { useUrlState } from '../url-state.ts';
import { Paths, pathsIn } from './value.tsx';
import { Why, type WhyProps } from './why.tsx';

interface AnswerProps<Data, Variables> {
  document: TypedDocumentNode<Data, Variables>;
  variables: NoInfer<Variables>;
  children: (data: Data) => ComponentChildren;
  /** For a large answer: a smaller question that holds the same number. */
  narrow?: (path: string) => Omit<WhyProps, 'document'>;
}

/** Runs a view's query, and gives the view what all have: errors, explanations and a link to GraphiQL. */
export function Answer<Data, Variables extends object>({
  document,
  variables,
  children,
  narrow,
}: AnswerProps<Data, Variables>): JSX.Element {
  const { data, error, stale } = useQuery(document, variables);
  const { why } = useUrlState();
  const paths = useMemo(() => pathsIn(data), [data]);
  return (
    <section aria-busy={stale}>
      {error && (
        <p class="refusal" role="alert">
          {error}
        </p>
      )}
      <Paths.Provider value={paths}>{data && children(data)}</Paths.Provider>
      {data && (
        <p class="screen">
          <a href={graphiqlUrl(document, variables)}>Open this query in GraphiQL</a>
        </p>
      )}
      {why && (
        <Why key={why} document={document as WhyProps['document']} {...(narrow?.(why) ?? { variables, path: why })} />
      )}
    </section>
  );
}
