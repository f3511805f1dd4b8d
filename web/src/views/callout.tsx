import type { JSX } from 'preact';
import { ProfileDrawing } from '../drawings/profile.tsx';
import { ZoneDrawing } from '../drawings/zones.tsx';
import { CalloutDocument, type CalloutQuery, type ThreadShownFragment } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { AllDecisions } from '../parts/decisions.tsx';
import { Field } from '../parts/fields.tsx';
import { LimitsTable, type NamedZone, zonesOf } from '../parts/limits-table.tsx';
import { Notices, Offers, Refusal } from '../parts/messages.tsx';
import { type Shown, Values } from '../parts/value.tsx';
import { href, useUrlState } from '../url-state.ts';

const EXAMPLES = ['M10', 'M20x2-6H/5g6g', 'S40x14(P7)-7e', 'Tr40x7', 'Ø25 H7/g6', '42 +0.2/-0.1', 'ISO 2768-mK'];

interface LimitsProps {
  zones: NamedZone[];
  values?: Record<string, Shown | null | undefined>;
  thread?: ThreadShownFragment;
}

function Limits({ zones, values = {}, thread }: LimitsProps): JSX.Element {
  return (
    <div class="beside">
      <div>
        {zones.length > 0 && <LimitsTable zones={zones} />}
        <Values of={values} />
      </div>
      <div>
        {zones.length > 0 && <ZoneDrawing zones={zones} />}
        {thread && <ProfileDrawing thread={thread} />}
      </div>
    </div>
  );
}

function Result({ answer }: { answer: CalloutQuery['callout'] }): JSX.Element {
  if (answer.__typename === 'Refusal') return <Refusal refusal={answer} />;
  if (answer.__typename === 'GeneralTolerances') {
    return (
      <p>
        <a href={href({ view: 'general', note: answer.note })}>Show the tables of {answer.note}</a>
      </p>
    );
  }
  if (answer.__typename === 'Fit') {
    const { hole, shaft } = answer;
    const zones = [
      hole && { name: 'Hole', internal: true, zone: hole },
      shaft && { name: 'Shaft', internal: false, zone: shaft },
    ];
    return (
      <>
        <h2>
          Ø{answer.callout}
          {answer.fitKind && `: ${answer.fitKind.toLowerCase()} fit`}
        </h2>
        <Notices notices={answer.notices} />
        <Limits
          zones={zones.filter((zone) => !!zone)}
          values={{ 'Least clearance': answer.minClearance, 'Greatest clearance': answer.maxClearance }}
        />
        <AllDecisions decisions={answer.decisions} />
      </>
    );
  }
  if (answer.__typename === 'Characteristic') {
    return (
      <>
        <h2>{answer.callout}</h2>
        <Notices notices={answer.notices} />
        <p>{answer.governedBy?.summary}</p>
        <Limits
          zones={answer.limits ? [{ name: 'Size', internal: false, zone: answer.limits }] : []}
          values={{ 'Least angle': answer.angleLimits?.min, 'Greatest angle': answer.angleLimits?.max }}
        />
        <AllDecisions decisions={answer.decisions} />
      </>
    );
  }
  const { fit, engagement } = answer;
  const values = {
    Pitch: answer.pitch,
    'Lead angle': answer.leadAngle,
    'Tap drill': answer.tapDrill,
    'Least flank overlap': fit?.minFlankOverlap,
    'Least pitch clearance': fit?.pitchClearance.min,
    'Greatest pitch clearance': fit?.pitchClearance.max,
    'Normal engagement from': engagement?.normalFrom,
    'Normal engagement up to': engagement?.normalUpTo,
  };
  return (
    <>
      <h2>{answer.designation}</h2>
      <Notices notices={answer.notices} />
      <Limits
        zones={[...zonesOf(answer.internal, true), ...zonesOf(answer.external, false)]}
        values={values}
        thread={answer}
      />
      <AllDecisions decisions={answer.decisions} />
    </>
  );
}

export function CalloutView(): JSX.Element {
  const { q, note } = useUrlState();
  return (
    <>
      <div class="fields">
        <Field main name="q" label="Callout" value={q} placeholder="M10-6g, Ø25 H7, 42 ±0.1" />
        <Field name="note" label="General note, for a bare size" value={note} placeholder="ISO 2768-mK" />
      </div>
      {q?.trim() ? (
        <Answer document={CalloutDocument} variables={{ text: q, note }}>
          {({ callout }) => <Result answer={callout} />}
        </Answer>
      ) : (
        <>
          <p>Type what the drawing says, or try one of these. Every number leads to its clause.</p>
          <Offers name="q" texts={EXAMPLES} />
        </>
      )}
    </>
  );
}
