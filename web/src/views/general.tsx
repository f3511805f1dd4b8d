import type { JSX } from 'preact';
import { GeneralDocument, type GeneralQuery } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { Field } from '../parts/fields.tsx';
import { Figures } from '../parts/figures.tsx';
import { Notices, Refusal } from '../parts/messages.tsx';
import { Value } from '../parts/value.tsx';
import { numberIn, useUrlState } from '../url-state.ts';

const FEATURES = [
  ['linear', 'Linear size', '±', 'iso-2768-1/table-1'],
  ['brokenEdge', 'Broken edge', '±', 'iso-2768-1/table-2'],
  ['angular', 'Angle', '±', 'iso-2768-1/table-3'],
  ['flatness', 'Straightness and flatness', '', 'iso-2768-2/table-1'],
  ['perpendicularity', 'Perpendicularity', '', 'iso-2768-2/table-2'],
  ['symmetry', 'Symmetry', '', 'iso-2768-2/table-3'],
  ['runout', 'Run-out', '', 'iso-2768-2/table-4'],
] as const;

function Tables({ answer }: { answer: GeneralQuery['generalTolerances'] }): JSX.Element {
  if (answer.__typename === 'Refusal') return <Refusal refusal={answer} field="note" />;
  return (
    <>
      <Notices notices={answer.notices} />
      <div class="beside">
        {FEATURES.map(([field, name, sign, table]) => {
          const result = answer[field];
          const value =
            result.__typename === 'Refusal' ? null : result.__typename === 'Limits' ? result.upperDeviation : result;
          return (
            <div key={field}>
              <h2>
                {name}
                {value && (
                  <>
                    : {sign}
                    <Value of={value} />
                  </>
                )}
              </h2>
              {result.__typename === 'Refusal' && <Refusal refusal={result} field="note" />}
              <Figures id={table} lit={value?.cells.find(({ cell }) => cell)?.cell} />
            </div>
          );
        })}
      </div>
    </>
  );
}

export function GeneralView(): JSX.Element {
  const { note = 'ISO 2768-mK', size = '42' } = useUrlState();
  return (
    <>
      <div class="fields">
        <Field main name="note" label="Title-block note" value={note} />
        <Field name="size" label="Size or length, mm" value={size} />
      </div>
      <Answer document={GeneralDocument} variables={{ note, size: numberIn(size) ?? Number.NaN }}>
        {({ generalTolerances }) => <Tables answer={generalTolerances} />}
      </Answer>
    </>
  );
}
