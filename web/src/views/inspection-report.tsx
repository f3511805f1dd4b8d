import type { JSX } from 'preact';
import { csvReport } from '../../../src/sheet/csv-report.ts';
import type { Sheet } from '../../../src/sheet/read-sheet.ts';
import { buildReport, inputsOf, type Report, remarksOn } from '../../../src/sheet/report.ts';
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
  const report = buildReport(sheet, answer);
  const { passed, failed, refused, notMeasured, notToleranced } = report.totals;
  const asked = inputsOf(sheet);
  const judged = new Map(asked.map((input, at) => [input, answer.characteristics[at]]));
  return (
    <>
      <h2>
        {passed} passed, {failed} failed, {refused} refused, {notMeasured + notToleranced} not judged
      </h2>
      <Notices notices={answer.notices} />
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
        {sheet.rows.map(({ row: number, input }, at) => {
          const row = report.characteristics[at];
          const traced = row?.refusal ? undefined : judged.get(input);
          const limits = traced?.limits ?? traced?.angleLimits;
          return (
            row && (
              <tbody key={number} class="characteristic">
                <tr>
                  <th scope="row">{row.id ?? `Row ${number}`}</th>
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
