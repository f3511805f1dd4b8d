import { type Clearance, clearance } from '../../tolerances/limits.ts';
import { fitOf, leastFlankOverlap, type ThreadFit } from '../../tolerances/threads/fit.ts';
import { builder } from '../builder.ts';

const ClearanceType = builder.objectRef<Clearance>('ThreadClearance').implement({
  description: "The nut's diameter less the bolt's.",
  fields: (t) => ({
    min: t.expose('min', { type: 'Length', nullable: true, description: 'The smallest nut on the largest bolt.' }),
    max: t.expose('max', {
      type: 'Length',
      nullable: true,
      description: "The largest nut on the smallest bolt; null where the nut's diameter has no maximum.",
    }),
  }),
});

const ThreadFitType = builder.objectRef<ThreadFit>('ThreadFit').implement({
  description: 'How a nut and a bolt go together.',
  fields: (t) => ({
    majorClearance: t.field({
      type: ClearanceType,
      description: 'On the major diameter.',
      cost: { work: 10 },
      resolve: ({ nut, bolt }) => clearance(nut.major(), bolt.major()),
    }),
    pitchClearance: t.field({
      type: ClearanceType,
      description: 'On the pitch diameter.',
      cost: { work: 10 },
      resolve: ({ nut, bolt }) => clearance(nut.pitch(), bolt.pitch()),
    }),
    minorClearance: t.field({
      type: ClearanceType,
      description: 'On the minor diameter.',
      cost: { work: 10 },
      resolve: ({ nut, bolt }) => clearance(nut.minor(), bolt.minor()),
    }),
    minFlankOverlap: t.field({
      type: 'Length',
      description: 'The least radial depth over which the flanks bear, with the parts concentric.',
      cost: { work: 10 },
      resolve: leastFlankOverlap,
    }),
  }),
});

builder.objectField('Thread', 'fit', (t) =>
  t.field({
    type: ThreadFitType,
    nullable: true,
    description: 'Null unless the thread has both sides, and for a taper thread.',
    resolve: ({ sides }) => fitOf(sides),
  }),
);
