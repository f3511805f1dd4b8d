import type { JSX } from 'preact';
import type { DiametersFragment, ZoneFragment } from '../generated/operations.ts';
import { Headings, Scroller } from './figures.tsx';
import { useUnit, Value } from './value.tsx';

export interface NamedZone {
  readonly name: string;
  readonly internal: boolean;
  readonly zone: ZoneFragment;
}

type Diameters = Pick<DiametersFragment, 'majorDiameter' | 'pitchDiameter' | 'minorDiameter'>;

export function zonesOf(side: Diameters | null | undefined, internal: boolean, suffix = ''): NamedZone[] {
  if (!side) return [];
  return (['major', 'pitch', 'minor'] as const).map((name) => ({
    name: `${internal ? 'Nut' : 'Bolt'} ${name}${suffix}`,
    internal,
    zone: side[`${name}Diameter`],
  }));
}

export function LimitsTable({ zones }: { zones: readonly NamedZone[] }): JSX.Element {
  return (
    <Scroller>
      <caption>
        In {useUnit()}. <span class="screen">Click a number to see why.</span>
      </caption>
      <Headings names={['Size', 'Min', 'Max', 'Tolerance', 'Basic', 'Lower', 'Upper']} />
      <tbody>
        {zones.map(({ name, zone }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {(['min', 'max', 'tolerance', 'basic', 'lowerDeviation', 'upperDeviation'] as const).map((key) => (
              <td key={key} class={key === 'min' || key === 'max' ? 'limit' : undefined}>
                <Value of={zone[key]} bare signed={key.endsWith('Deviation')} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Scroller>
  );
}
