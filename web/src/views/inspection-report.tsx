import type { JSX } from 'preact';
import { questionsOf } from '../../../src/files/judging/questions.ts';
import { buildReport, type Report, remarksOn } from '../../../src/files/judging/report.ts';
import type { InspectionFile as Sheet } from '../../../src/files/model.ts';
import { csvReport } from '../../../src/files/reports/csv.ts';
import type { InspectionQuery } from '../generated/operations.ts';
import { Headings, Scroller } from '../parts/figures.tsx';
import { Notices, Refusal } from '../parts/messages.tsx';
import { Value } from '../parts/value.tsx';

function download(report: Report): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([csvReport(report)], { type: 'text/csv' }));
  link.download = 'inspection-report.csv';
  link.click();
  URL.revokeObjectURL(link.href);
}

export function InspectionReport({ sheet, answer }: { sheet: Sheet; answer: InspectionQuery['inspect'] }): JSX.Element {
  if (answer.__typename === 'Refusal') return <Refusal refusal={answer} field="note" />;
  const report = buildReport(sheet, questionsOf(sheet, 'MM'), answer);
  const { passed, failed, refused, notMeasured, notToleranced } = report.totals;

  return (
    <>
      <h2>
        {passed} passed, {failed} failed, {refused} refused, {notMeasured + notToleranced} not judged
      </h2>
      <Notices notices={answer.notices} />
      {report.unread.map((message) => (
        <p key={message} class="refusal">
          {message}
        </p>
      ))}
      <p class="screen">
        <button type="button" onClick={() => download(report)}>
          Download CSV
        </button>{' '}
        <button type="button" onClick={() => print()}>
          Print
        </button>
      </p>
      <Scroller>
        <caption>General note: {report.note ?? 'none'}. Measured values are in mm or degrees.</caption>
        <Headings
          names={['ID', 'Callout', 'Outcome', 'Measured', 'Min', 'Max', 'Margin', 'Used', ...report.extraColumns]}
        />
        {report.characteristics.map((row, at) => {
          const traced = row?.refusal ? undefined : answer.characteristics[report.answers[at]?.input ?? -1];
          const limits = traced?.limits ?? traced?.angleLimits;
          return (
            row && (
              <tbody key={at} class="characteristic">
                <tr>
                  <th scope="row">{row.id ?? at + 1}</th>
                  <td class="words">
                    {row.callout} {row.diameter?.toLowerCase()}
                  </td>
                  <td>
                    <span class={`badge ${row.outcome}`}>{row.outcome.replace('_', ' ')}</span>
                  </td>
                  <td>{row.measured}</td>
                  <td>
                    <Value of={limits?.min} />
                  </td>
                  <td>
                    <Value of={limits?.max} />
                  </td>
                  <td>
                    <Value of={traced?.margin ?? traced?.angleMargin} />
                  </td>
                  <td>{row.toleranceUsedPercent === null ? '' : `${row.toleranceUsedPercent} %`}</td>
                  {report.extraColumns.map((heading) => (
                    <td key={heading} class="words">
                      {row.extra[heading]}
                    </td>
                  ))}
                </tr>
                <tr>
                  <td />
                  <td class="words" colSpan={7 + report.extraColumns.length}>
                    {remarksOn(row).join(' ')} <span class="quiet">{row.clauses.join('; ')}</span>
                  </td>
                </tr>
              </tbody>
            )
          );
        })}
      </Scroller>
    </>
  );
}
