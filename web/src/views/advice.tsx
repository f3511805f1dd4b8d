import type { JSX } from 'preact';
import { AdviceDocument, type AdvisedFragment } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { AllDecisions } from '../parts/decisions.tsx';
import { Choice, chosen, Field } from '../parts/fields.tsx';
import { Notices, Refusal } from '../parts/messages.tsx';
import { href, numberIn, useUrlState } from '../url-state.ts';

const QUALITIES = { MEDIUM: 'Medium', FINE: 'Fine', COARSE: 'Coarse' };
const SURFACES = { BRIGHT: 'Bright or phosphated', THIN_COATING: 'Thinly plated', THICK_COATING: 'Thickly plated' };

function Classes({ part, classes }: { part: string; classes: readonly AdvisedFragment[] }): JSX.Element {
  return (
    <>
      {classes.map(({ toleranceClass, commercialFastener, thread }) => (
        <li key={toleranceClass}>
          {part}: <strong>{toleranceClass}</strong>
          {commercialFastener && ', as on commercial fasteners'}.{' '}
          {thread.__typename === 'Thread' ? (
            <a href={href({ q: thread.designation })}>Limits of {thread.designation}</a>
          ) : (
            'It does not exist for this size.'
          )}
        </li>
      ))}
    </>
  );
}

export function AdviceView(): JSX.Element {
  const { q = 'M10', quality, surface, length } = useUrlState();
  const variables = {
    size: q,
    quality: chosen(QUALITIES, quality),
    surface: chosen(SURFACES, surface),
    length: numberIn(length),
  };
  return (
    <>
      <div class="fields">
        <Field main name="q" label="Thread size" value={q} />
        <Choice name="quality" label="Quality" options={QUALITIES} />
        <Choice name="surface" label="Surface" options={SURFACES} />
        <Field name="length" label="Engagement, mm" value={length} placeholder="normal" />
      </div>
      <Answer document={AdviceDocument} variables={variables}>
        {({ classAdvice: advice }) =>
          advice.__typename === 'Refusal' ? (
            <Refusal refusal={advice} />
          ) : (
            <>
              <h2>
                {advice.size}, group {advice.engagement.group ?? 'N'}
              </h2>
              <Notices notices={advice.notices} />
              <ul>
                <Classes part="Nut" classes={advice.internal} />
                <Classes part="Bolt" classes={advice.external} />
              </ul>
              <AllDecisions decisions={advice.decisions} />
            </>
          )
        }
      </Answer>
    </>
  );
}
