import type { JSX } from 'preact';
import { type CoatedFragment, CoatingDocument } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { Field } from '../parts/fields.tsx';
import { LimitsTable, zonesOf } from '../parts/limits-table.tsx';
import { Notices, Refusal } from '../parts/messages.tsx';
import { Values } from '../parts/value.tsx';
import { numberIn, useUrlState } from '../url-state.ts';

function Side({ side, internal }: { side: CoatedFragment; internal: boolean }): JSX.Element {
  const { coating, maxCoating } = side;
  if (coating.__typename === 'Refusal') return <Refusal refusal={coating} />;
  const remedy = coating.nearestSide
    ? `Class ${coating.nearestSide.toleranceClass} would take it.`
    : 'No position would take it.';
  return (
    <>
      <h2>
        {internal ? 'Nut' : 'Bolt'} {side.toleranceClass}
      </h2>
      {coating.crossesZeroLine ? (
        <p class="refusal">
          <strong>Too thick.</strong> {coating.decisions[0]?.applied.summary} {remedy}
        </p>
      ) : (
        <p>The class takes this coat.</p>
      )}
      <Values of={{ 'Thickest coat': maxCoating.__typename === 'Length' ? maxCoating : null }} />
      <LimitsTable zones={[...zonesOf(side, internal, ', before'), ...zonesOf(coating.after, internal, ', coated')]} />
    </>
  );
}

export function CoatingView(): JSX.Element {
  const { q = 'M10-6g', thickness = '8' } = useUrlState();
  return (
    <>
      <div class="fields">
        <Field main name="q" label="Metric thread" value={q} />
        <Field name="thickness" label="Coat, µm" value={thickness} />
      </div>
      <Answer document={CoatingDocument} variables={{ designation: q, thickness: numberIn(thickness) ?? Number.NaN }}>
        {({ thread }) =>
          thread.__typename === 'Refusal' ? (
            <Refusal refusal={thread} />
          ) : (
            <>
              <Notices notices={thread.notices} />
              {thread.external && <Side side={thread.external} internal={false} />}
              {thread.internal && <Side side={thread.internal} internal />}
            </>
          )
        }
      </Answer>
    </>
  );
}
