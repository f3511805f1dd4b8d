import type { JSX } from 'preact';
import { CatalogueDocument, type CatalogueQuery } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { Field } from '../parts/fields.tsx';
import { Figures } from '../parts/figures.tsx';
import { Citation } from '../parts/messages.tsx';
import { href, useUrlState } from '../url-state.ts';

type Clause = CatalogueQuery['standards'][number]['clauses'][number];

function ClausePage({ clause }: { clause: Clause }): JSX.Element {
  return (
    <>
      <p>
        <a href={href({ view: 'catalogue' })}>All standards</a>
      </p>
      <h2>
        {clause.citation}: {clause.title}
      </h2>
      {clause.tables.map(({ id }) => (
        <Figures key={id} id={id} />
      ))}
      <ul>
        {clause.rules.map(({ id, summary, conditions, overrides }) => (
          <li key={id}>
            {summary} <code>{id}</code>
            <div class="quiet">
              {conditions.length ? `When ${conditions.join(' and ')}.` : 'Unless overridden.'}{' '}
              {overrides.length > 0 && `Overrides ${overrides.map((rule) => rule.id).join(', ')}.`}
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}

function Index({ standards, version, search }: CatalogueQuery & { search: string }): JSX.Element {
  const words = search.toLowerCase().split(' ');
  const matches = ({ citation, title, rules }: Clause): boolean => {
    const text = [citation, title, ...rules.flatMap(({ id, summary }) => [id, summary])].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const found = standards.filter(({ clauses }) => clauses.some(matches));
  return (
    <>
      {found.length === 0 && <p role="status">No clause or rule matches.</p>}
      {found.map(({ id, name, title, firstHand, source, clauses }) => (
        <div key={id}>
          <h2>
            {name}: {title}
          </h2>
          <p class="quiet">
            {firstHand ? 'First-hand.' : 'Second-hand.'} {source}
          </p>
          <ul class="columns">
            {clauses.filter(matches).map((clause) => (
              <li key={clause.id}>
                {clause.title} <Citation clause={clause} />
              </li>
            ))}
          </ul>
        </div>
      ))}
      <p class="quiet">
        Release {version.release}, data {version.data}. The <a href={href({ view: 'audit' })}>audit</a> sets each table
        beside its formula.
      </p>
    </>
  );
}

export function CatalogueView(): JSX.Element {
  const { search = '', clause: wanted } = useUrlState();
  return (
    <>
      {!wanted && (
        <div class="fields">
          <Field main name="search" label="Search clauses and rules" value={search} />
        </div>
      )}
      <Answer document={CatalogueDocument} variables={{}}>
        {(data) => {
          const clause = data.standards.flatMap(({ clauses }) => clauses).find(({ id }) => id === wanted);
          return clause ? <ClausePage clause={clause} /> : <Index {...data} search={search} />;
        }}
      </Answer>
    </>
  );
}
