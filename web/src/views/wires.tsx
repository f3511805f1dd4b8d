import type { JSX } from 'preact';
import { WiresDocument, type WiresQuery } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { Field } from '../parts/fields.tsx';
import { LimitsTable } from '../parts/limits-table.tsx';
import { Notices, Refusal } from '../parts/messages.tsx';
import { Values } from '../parts/value.tsx';
import { numberIn, useUrlState } from '../url-state.ts';

function Result({ thread }: WiresQuery): JSX.Element {
  if (thread.__typename === 'Refusal') return <Refusal refusal={thread} />;
  const wires = thread.overWires;
  if (wires.__typename === 'Refusal') return <Refusal refusal={wires} />;
  const found = wires.pitchDiameter;
  return (
    <>
      <h2>
        {thread.designation}, {wires.model === 'HELICAL' ? 'with the lead allowed for' : 'with the lead ignored'}
      </h2>
      <Notices notices={thread.notices} />
      <Values
        of={{
          'Wire in use': wires.wire,
          'Best wire': wires.bestWire,
          'Least wire': wires.minWire,
          'Greatest wire': wires.maxWire,
          'Pitch diameter from the reading': found?.__typename === 'Length' ? found : null,
        }}
      />
      {found?.__typename === 'Refusal' && <Refusal refusal={found} />}
      <LimitsTable zones={[{ name: 'Over wires', internal: false, zone: wires.limits }]} />
    </>
  );
}

export function WiresView(): JSX.Element {
  const { q = 'M10-6g', wire, reading } = useUrlState();
  const measured = numberIn(reading);
  return (
    <>
      <div class="fields">
        <Field main name="q" label="External thread" value={q} />
        <Field name="wire" label="Wire, mm" value={wire} placeholder="the best" />
        <Field name="reading" label="Reading over wires, mm" value={reading} />
      </div>
      <Answer
        document={WiresDocument}
        variables={{ designation: q, wire: numberIn(wire), reading: measured ?? 0, hasReading: measured !== undefined }}
      >
        {({ thread }) => <Result thread={thread} />}
      </Answer>
    </>
  );
}
