import { fitText } from '../../notation/fit-callout.ts';
import { answerFit, type Fit, fitProvenance } from '../../tolerances/fits/fit.ts';
import { clausesOf } from '../../trace/walk.ts';
import { builder } from '../builder.ts';
import { enumOf } from '../enums.ts';
import { resultOf } from '../refusal.ts';

const FitKind = enumOf('FitKind', 'How a hole and a shaft go together.', {
  CLEARANCE: 'They never interfere.',
  TRANSITION: 'They may have clearance or interference.',
  INTERFERENCE: 'They never have clearance.',
});

export const FitType = builder.objectRef<Fit>('Fit').implement({
  description: 'A hole, a shaft or both, by ISO 286.',
  fields: (t) => ({
    callout: t.string({ description: 'Canonical, in ASCII: "25 H7/g6".', resolve: ({ written }) => fitText(written) }),
    hole: t.expose('hole', { type: 'Limits', nullable: true, description: 'Null where only a shaft is named.' }),
    shaft: t.expose('shaft', { type: 'Limits', nullable: true, description: 'Null where only a hole is named.' }),
    kind: t.field({
      type: FitKind,
      nullable: true,
      description: 'Null unless both are named.',
      resolve: ({ kind }) => kind?.outcome,
    }),
    minClearance: t.field({
      type: 'Length',
      nullable: true,
      description: 'The smallest hole less the largest shaft; negative for interference.',
      resolve: ({ clearance }) => clearance?.min,
    }),
    maxClearance: t.field({
      type: 'Length',
      nullable: true,
      description: 'The largest hole less the smallest shaft; negative for interference.',
      resolve: ({ clearance }) => clearance?.max,
    }),
    notices: t.field({
      type: ['Notice'],
      description: 'What a reader of these limits should know.',
      cost: { items: 6, work: 30 },
      resolve: (fit) => fitProvenance(fit).notices,
    }),
    decisions: t.field({
      type: ['Decision'],
      description: 'Every question that the rules settled.',
      cost: { items: 16, work: 20 },
      resolve: (fit) => fitProvenance(fit).decisions,
    }),
    clauses: t.field({
      type: ['Clause'],
      description: 'Every clause behind the answer, once.',
      cost: { items: 12, work: 20 },
      resolve: (fit) => {
        const { steps, decisions } = fitProvenance(fit);
        return clausesOf(steps, decisions);
      },
    }),
  }),
});

const FitResult = resultOf('Fit', FitType);

builder.queryField('fit', (t) =>
  t.field({
    type: FitResult,
    description: 'The limits of a hole, a shaft or their fit, up to 3150 mm.',
    cost: { work: 100 },
    args: { callout: t.arg.string({ description: '"25 H7", "Ø25 g6" or "25 H7/g6".' }) },
    resolve: (_, { callout }) => answerFit(callout),
  }),
);
