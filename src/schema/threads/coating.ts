import { zonesOf } from '../../notation/thread-class.ts';
import { type Coating, coat, nearestTaking, thickestCoat } from '../../tolerances/threads/workshop/coating.ts';
import { attempt } from '../../trace/refusal.ts';
import { builder } from '../builder.ts';
import { LengthResult } from '../provenance/traced.ts';
import { resultOf } from '../refusal.ts';

const CoatedLimits = builder.objectRef<Coating['after']>('CoatedLimits').implement({
  description: 'The limits with an even coat on.',
  fields: (t) => ({
    majorDiameter: t.expose('major', { type: 'Limits', description: 'Moved by twice the thickness.' }),
    pitchDiameter: t.expose('pitch', { type: 'Limits', description: 'Moved by four times the thickness.' }),
    minorDiameter: t.expose('minor', { type: 'Limits', description: 'Moved by twice the thickness.' }),
  }),
});

const CoatingType = builder.objectRef<Coating>('Coating').implement({
  description: 'What a coat does to a nut or a bolt.',
  fields: (t) => ({
    thickness: t.expose('thickness', { type: 'Length', description: 'As given.' }),
    before: t.expose('before', { type: 'ThreadSide', description: 'The class applies before coating.' }),
    after: t.expose('after', { type: CoatedLimits, description: 'The limits after coating.' }),
    crossesZeroLine: t.boolean({
      description: 'Whether the coated profile can pass position H or h, which it must not.',
      resolve: ({ fits }) => !fits.outcome,
    }),
    nearestPosition: t.string({
      nullable: true,
      description: 'This position if it takes the coat, else the nearest that does; null if none does.',
      cost: { work: 900 },
      resolve: (coating) => {
        const side = nearestTaking(coating);
        return side && zonesOf(side.className).pitch.position;
      },
    }),
    nearestSide: t.field({
      type: 'ThreadSide',
      nullable: true,
      description: 'The same grades at nearestPosition.',
      cost: { work: 900 },
      resolve: nearestTaking,
    }),
    decisions: t.field({
      type: ['Decision'],
      description: 'The decision behind crossesZeroLine.',
      cost: { items: 10, work: 10 },
      resolve: ({ fits }) => [fits],
    }),
  }),
});

const CoatingResult = resultOf('Coating', CoatingType);

builder.objectFields('ThreadSide', (t) => ({
  maxCoating: t.field({
    type: LengthResult,
    description:
      'The thickest coat that the class allows at its limit of most material: 0 for H and h, which take one only on a part that stays clear of that limit. Metric threads only.',
    cost: { work: 15 },
    resolve: (side) => attempt(() => thickestCoat(side)),
  }),
  coating: t.field({
    type: CoatingResult,
    description: 'The effect of a given coat. Metric threads only.',
    cost: { work: 60 },
    args: { thicknessUm: t.arg.float({ description: 'The thickness of the coat, in µm.' }) },
    resolve: (side, { thicknessUm }) => attempt(() => coat(side, thicknessUm)),
  }),
}));
