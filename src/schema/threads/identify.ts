import { MM_PER_INCH } from '../../data/units.ts';
import { identify, MOST_MATCHES, type ThreadMatch } from '../../tolerances/threads/workshop/identify.ts';
import { checkNumber } from '../../trace/checked-input.ts';
import { attempt, Refusal } from '../../trace/refusal.ts';
import { badArgument } from '../bad-argument.ts';
import { builder } from '../builder.ts';
import { SideEnum } from '../enums.ts';

const ThreadMatchType = builder.objectRef<ThreadMatch>('ThreadMatch').implement({
  description: 'A standard thread that a measurement could be.',
  fields: (t) => ({
    thread: t.expose('thread', { type: 'Thread', description: 'The measured side, in its usual class.' }),
    crestDiameter: t.expose('crest', { type: 'Limits', description: "The bolt's major or the nut's minor diameter." }),
    withinLimits: t.exposeBoolean('withinLimits', {
      description:
        "Whether the diameter lies within the limits of the thread's usual class. False for a taper thread, which has none.",
    }),
    distanceMm: t.exposeFloat('distanceMm', {
      description:
        'How far the diameter lies over those limits, or below them if negative. For a taper thread, from what its crest measures along its length.',
    }),
    decisions: t.expose('decisions', {
      type: ['Decision'],
      description: 'Why it counts as a match.',
      cost: { items: 2 },
    }),
  }),
});

function measured(name: string, number: number): number {
  const checked = attempt(() => checkNumber(name, number, '', { anyPrecision: true }));
  if (checked instanceof Refusal) throw badArgument(checked.message);
  return checked;
}

function pitchOf(pitchMm?: number | null, threadsPerInch?: number | null): number | undefined {
  if (typeof threadsPerInch !== 'number') return typeof pitchMm === 'number' ? measured('pitchMm', pitchMm) : undefined;
  if (typeof pitchMm === 'number') throw badArgument('Give pitchMm or threadsPerInch, not both.');
  return Math.min(MM_PER_INCH / measured('threadsPerInch', threadsPerInch), Number.MAX_SAFE_INTEGER);
}

builder.queryField('identify', (t) =>
  t.field({
    type: [ThreadMatchType],
    description: `Standard threads of any family that a measured crest diameter and pitch could be, the nearest first; at most ${MOST_MATCHES}.`,
    cost: { items: MOST_MATCHES, work: 3000 },
    args: {
      side: t.arg({ type: SideEnum, defaultValue: 'EXTERNAL', description: 'The part that was measured.' }),
      crestDiameterMm: t.arg.float({ description: "Over the bolt's crests, or inside the nut's." }),
      pitchMm: t.arg.float({
        required: false,
        description: 'With neither this nor threadsPerInch, any pitch matches.',
      }),
      threadsPerInch: t.arg.float({ required: false, description: 'In place of pitchMm.' }),
    },
    resolve: (_, { side, crestDiameterMm, pitchMm, threadsPerInch }) =>
      identify({
        side,
        crestDiameterMm: measured('crestDiameterMm', crestDiameterMm),
        pitchMm: pitchOf(pitchMm, threadsPerInch),
      }),
  }),
);
