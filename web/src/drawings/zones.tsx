import type { JSX } from 'preact';
import type { NamedZone } from '../parts/limits-table.tsx';

const [WIDTH, TOP, HEIGHT] = [420, 20, 150];

export function ZoneDrawing({ zones }: { zones: readonly NamedZone[] }): JSX.Element {
  const known = zones.flatMap(({ zone }) => [zone.lowerDeviation?.um ?? 0, zone.upperDeviation?.um ?? 0]);
  const [low, high] = [Math.min(0, ...known), Math.max(0, ...known)];
  const y = (um: number): number => TOP + (HEIGHT * (high - um)) / (high - low || 1);
  // The zero line would hide the sign of a label that it crossed.
  const offTheLine = (baseline: number, shift: number): number =>
    baseline > y(0) - 3 && baseline < y(0) + 12 ? y(0) + shift : baseline;
  const step = (WIDTH - 20) / zones.length;
  return (
    <figure>
      <svg viewBox={`0 0 ${WIDTH} 210`} role="img" aria-label="Tolerance zones against the zero line">
        {zones.map(({ name, internal, zone }, at) => {
          const [lower, upper] = [zone.lowerDeviation?.um, zone.upperDeviation?.um];
          const [x, top, bottom] = [
            20 + step * (at + 0.5),
            upper === undefined ? TOP - 14 : y(upper),
            lower === undefined ? TOP + HEIGHT + 14 : y(lower),
          ];
          return (
            <g key={name} class={internal ? 'internal' : 'external'}>
              <rect
                x={x - 20}
                y={top}
                width={40}
                height={Math.max(1, bottom - top)}
                class={lower === undefined || upper === undefined ? 'open' : undefined}
              />
              <text x={x} y={offTheLine(top - 5, -4)}>
                {upper}
              </text>
              <text x={x} y={offTheLine(bottom + 13, 13)}>
                {lower}
              </text>
              <text x={x} y={204}>
                {name}
              </text>
            </g>
          );
        })}
        <line x1={16} x2={WIDTH} y1={y(0)} y2={y(0)} />
        <text x={7} y={y(0) + 4}>
          0
        </text>
      </svg>
      <figcaption>Deviations in µm. A dashed zone has an open limit.</figcaption>
    </figure>
  );
}
