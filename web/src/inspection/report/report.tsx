import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { graphiqlUrl } from '../../api.ts';
import { InspectionDocument } from '../../generated/operations.ts';
import { Problem } from '../../parts/messages.tsx';
import { update, useUrlState } from '../../url-state.ts';
import { Message } from '../message.tsx';
import type { Summary } from '../work/tasks.ts';
import { type Result, useTask } from '../work/use-inspection.ts';
import { Actions } from './actions.tsx';
import { Rows } from './rows.tsx';

const ROWS_A_PAGE = 200;

const counted = (count: number): string => count.toLocaleString('en-US');

function Totals({ totals, head }: Summary): JSX.Element {
  const result = head[0]?.[1];
  const { passed, failed, refused, notMeasured, notToleranced } = totals;
  const others = Object.entries({ refused, 'not measured': notMeasured, 'not toleranced': notToleranced });
  return (
    <h2>
      <span class={`badge ${result === 'PASS' ? result : failed ? 'FAIL' : 'REFUSED'}`}>{result}</span>{' '}
      <span class="counts">
        {counted(passed)} passed, {counted(failed)} failed
        {others.map(([words, count]) => (count ? `, ${counted(count)} ${words}` : ''))}
      </span>
    </h2>
  );
}

function Pager({
  from,
  total,
  turnTo,
}: {
  from: number;
  total: number;
  turnTo: (from: number) => void;
}): JSX.Element | null {
  if (total <= ROWS_A_PAGE) return null;
  const to = Math.min(from + ROWS_A_PAGE, total);
  const button = (words: string, start: number): JSX.Element => {
    const isThere = start >= 0 && start < total;
    return (
      <button type="button" class="screen" aria-disabled={!isThere} onClick={() => isThere && turnTo(start)}>
        {words}
      </button>
    );
  };
  return (
    <p class="actions pager">
      {button('Previous', from - ROWS_A_PAGE)}
      <span>
        Rows {counted(from + 1)} to {counted(to)} of {counted(total)}
        <span class="paper">. This print is not the whole report; the HTML download is.</span>
      </span>
      {button('Next', to)}
    </p>
  );
}

export function Report({ result, name }: { result: Result; name?: string }): JSX.Element {
  const { summary, run, drawing } = result;
  const { totals, unread, notices, head, differing } = summary;
  const failuresFirst = useUrlState().order === 'failures';
  const [page, setPage] = useState({ run, failuresFirst, from: 0 });
  const from = page.run === run && page.failuresFirst === failuresFirst ? page.from : 0;
  const { answer: rows = [], stale } = useTask(
    () => run('rows', from, ROWS_A_PAGE, failuresFirst),
    [run, from, failuresFirst],
  );
  const { answer: characteristics } = useTask(() => run('inputs', 0, 50), [run]);
  const top = useRef<HTMLDivElement>(null);
  const turnTo = (start: number): void => {
    setPage({ run, failuresFirst, from: start });
    top.current?.scrollIntoView({ block: 'nearest' });
  };
  const pager = <Pager from={from} total={totals.total} turnTo={turnTo} />;
  return (
    <>
      <div class="title">
        <Totals {...summary} />
        <Actions run={run} name={name} />
      </div>
      {unread.map((text) => (
        <Problem key={text}>
          <Message text={text} />
        </Problem>
      ))}
      {notices.map((text) => (
        <p key={text} class="notice">
          <strong>Note.</strong> <Message text={text} />
        </p>
      ))}
      <div class="card">
        <dl class="report-head">
          {head.slice(1).map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <div class="ordering" ref={top}>
          <label class="screen">
            <input
              type="checkbox"
              checked={failuresFirst}
              onChange={() => update({ order: failuresFirst ? undefined : 'failures' })}
            />
            Failures first
          </label>
          {differing > 0 && <strong>The file's own verdict differs on {counted(differing)}.</strong>}
          {pager}
        </div>
        <div aria-busy={stale}>
          <Rows rows={rows} drawn={summary.unit} />
        </div>
        {pager}
      </div>
      {totals.total <= ROWS_A_PAGE && (
        <div class="paper">
          <div class="signatures">
            <p>Inspected by</p>
            <p>Approved by</p>
            <p>Date</p>
          </div>
        </div>
      )}
      {characteristics && (
        <p class="screen quiet">
          <a href={graphiqlUrl(InspectionDocument, { ...drawing, characteristics })}>Open this query in GraphiQL</a>
        </p>
      )}
    </>
  );
}
