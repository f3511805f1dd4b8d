import type { ComponentChildren, JSX } from 'preact';
import { useQuery } from '../api.ts';
import { TableFiguresDocument } from '../generated/operations.ts';

/** A table that may be wider than the screen; the keyboard must be able to scroll it. */
export function Scroller({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region needs the focus
    <div class="scroller" tabIndex={0}>
      <table>{children}</table>
    </div>
  );
}

export function Headings({ names }: { names: readonly string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

interface FiguresProps {
  id: string;
  lit?: { row: { index: number }; column: { key: string } } | null;
  /** Only the rows around the lit one. */
  excerpt?: boolean;
}

export function Figures({ id, lit, excerpt }: FiguresProps): JSX.Element {
  const { data, error } = useQuery(TableFiguresDocument, { id });
  if (!data?.table) return <p class="quiet">{error ?? 'Loading the table…'}</p>;
  const { clause, columns, rows } = data.table;
  return (
    <Scroller>
      <caption>
        {clause.citation}: {clause.title} ({columns[0]?.unit || 'plain numbers'})
      </caption>
      <Headings names={['Row', ...columns.map(({ heading }) => heading)]} />
      <tbody>
        {rows
          .filter(({ index }) => !excerpt || Math.abs(index - (lit?.row.index ?? 0)) <= 2)
          .map(({ index, label, values }) => (
            <tr key={index} class={index === lit?.row.index ? 'lit' : undefined}>
              <th scope="row">{label}</th>
              {columns.map(({ key }, at) => (
                <td key={key}>
                  {index === lit?.row.index && key === lit.column.key ? <mark>{values[at]}</mark> : (values[at] ?? '–')}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </Scroller>
  );
}
