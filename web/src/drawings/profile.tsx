import type { JSX } from 'preact';
import type { DiametersFragment, ThreadShownFragment } from '../generated/operations.ts';

type Point = readonly [number, number];

const [WIDTH, PITCHES] = [420, 2.25];

/** The outline at one limit, as axial position and radius in mm. At the pitch diameter a tooth is half a pitch wide. */
function outline(side: DiametersFragment, end: 'min' | 'max', pitch: number, [left, right]: Point): Point[] {
  const radius = (name: 'majorDiameter' | 'pitchDiameter' | 'minorDiameter'): number =>
    ((side[name][end] ?? side[name].min)?.mm ?? 0) / 2;
  const [crest, middle, root] = [radius('majorDiameter'), radius('pitchDiameter'), radius('minorDiameter')];
  const apex = middle - pitch / 2 / (left + right);
  // Both flanks rise from the sharp root, which a change of pitch diameter moves along the radius only.
  return [-1, 0, 1, 2, 3].flatMap((turn): Point[] => {
    const at = turn * pitch;
    return [
      [at - (crest - apex) * left, crest],
      [at - (root - apex) * left, root],
      [at + (root - apex) * right, root],
      [at + (crest - apex) * right, crest],
    ];
  });
}

export function ProfileDrawing({ thread }: { thread: ThreadShownFragment }): JSX.Element {
  const pitch = thread.pitch.mm;
  const [left = 0, right = 0] = thread.profile.flankAngles.map(({ degrees }) => Math.tan((degrees * Math.PI) / 180));
  const bands = (['internal', 'external'] as const).flatMap((name) => {
    const side = thread[name];
    return side
      ? [
          {
            name,
            points: [
              ...outline(side, 'max', pitch, [left, right]),
              ...outline(side, 'min', pitch, [left, right]).reverse(),
            ],
          },
        ]
      : [];
  });
  const radii = bands.flatMap(({ points }) => points.map(([, radius]) => radius));
  const [top, scale] = [Math.max(...radii), WIDTH / PITCHES / pitch];
  const height = (top - Math.min(...radii)) * scale + 44;
  return (
    <figure>
      <svg
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label="The thread profile to scale, with its tolerance bands"
      >
        {bands.map(({ name, points }) => (
          <g key={name} class={name}>
            <polygon
              points={points
                .map(([x, radius]) => `${(x + pitch / 8) * scale},${(top - radius) * scale + 22}`)
                .join(' ')}
            />
          </g>
        ))}
        <text x={WIDTH / 2} y={13}>
          nut
        </text>
        <text x={WIDTH / 2} y={height - 5}>
          bolt
        </text>
      </svg>
      <figcaption>
        To scale, pitch {pitch} mm: the nut's band in blue, the bolt's in orange. Root radii are not drawn.
      </figcaption>
    </figure>
  );
}
