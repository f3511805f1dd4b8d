import type { JSX } from 'preact';
import type { DecidedFragment } from '../generated/operations.ts';
import { Citation } from './messages.tsx';

const STATUS = { APPLIED: 'Applied', OVERRIDDEN: 'Overridden', NOT_MET: 'Not met' } as const;

export function Decisions({ decisions }: { decisions: readonly DecidedFragment[] }): JSX.Element {
  return (
    <>
      {decisions.map(({ question, verdicts }, index) => (
        <details key={`${index} ${question}`}>
          <summary>
            {question} <span class="quiet">{verdicts.find(({ status }) => status === 'APPLIED')?.rule.summary}</span>
          </summary>
          <ul>
            {verdicts.map(({ status, rule, conditions }) => (
              <li key={rule.id}>
                <span class={`badge ${status}`}>{STATUS[status]}</span> {rule.summary} <Citation clause={rule.clause} />
                {conditions
                  .filter(({ met }) => !met)
                  .map(({ text, fact, actual, unit }) => (
                    <div class="quiet" key={text}>
                      Fails: {text}; here {fact} is {actual} {unit}
                    </div>
                  ))}
              </li>
            ))}
          </ul>
        </details>
      ))}
    </>
  );
}

export function AllDecisions({ decisions }: { decisions: readonly DecidedFragment[] }): JSX.Element {
  return (
    <details class="screen">
      <summary>All {decisions.length} decisions</summary>
      <Decisions decisions={decisions} />
    </details>
  );
}
