import { type GeneralNote, noteText } from '../../notation/general-note.ts';
import type { GeneralFeature } from '../../rules/common/general-schemes.ts';
import { generalValue } from '../../tolerances/general/features.ts';
import { answerFeature, answerNote, noteNotices } from '../../tolerances/general/note.ts';
import { type Limits, plusMinus } from '../../tolerances/limits.ts';
import { checkedInput } from '../../trace/checked-input.ts';
import type { Quantity } from '../../trace/quantity.ts';
import { attempt, type Refusal } from '../../trace/refusal.ts';
import { builder } from '../builder.ts';
import { AngleResult, LengthResult } from '../provenance/traced.ts';
import { resultOf } from '../refusal.ts';
import { LimitsResult } from './limits.ts';

function value(note: GeneralNote, feature: GeneralFeature, name: string, lengthMm: number): Quantity | Refusal {
  return answerFeature(note, (asked) =>
    generalValue(asked, feature, { length: () => checkedInput('L', name, lengthMm, 'mm') }),
  );
}

function limits(note: GeneralNote, feature: GeneralFeature, sizeMm: number): Limits | Refusal {
  return answerFeature(note, (asked) => {
    const size = checkedInput('L', 'sizeMm', sizeMm, 'mm');
    return plusMinus(size, generalValue(asked, feature, { length: () => size }));
  });
}

export const GeneralTolerancesType = builder.objectRef<GeneralNote>('GeneralTolerances').implement({
  description:
    'The tolerances that a title-block note gives. A refusal suggests notes under which the feature has one.',
  fields: (t) => ({
    note: t.string({ description: 'Canonical: "ISO 2768-mK-E".', resolve: noteText }),
    linearClass: t.exposeString('linear', {
      nullable: true,
      description: 'The class of sizes and angles, such as m, if the note names one.',
    }),
    geometricClass: t.exposeString('geometric', {
      nullable: true,
      description: 'The class of form and position, such as K, if the note names one.',
    }),
    envelope: t.exposeBoolean('envelope', { description: 'Whether the mark -E calls for the envelope requirement.' }),
    notices: t.field({
      type: ['Notice'],
      description: 'What a reader of the note should know.',
      cost: { items: 6, work: 30 },
      resolve: noteNotices,
    }),
    linear: t.field({
      type: LimitsResult,
      description: 'The limits of a linear size.',
      cost: { work: 30 },
      args: { sizeMm: t.arg.float({ description: 'The nominal size.' }) },
      resolve: (note, { sizeMm }) => limits(note, 'linear', sizeMm),
    }),
    brokenEdge: t.field({
      type: LimitsResult,
      description: 'The limits of an outer radius or a chamfer height.',
      cost: { work: 30 },
      args: { sizeMm: t.arg.float({ description: 'The nominal size.' }) },
      resolve: (note, { sizeMm }) => limits(note, 'brokenEdge', sizeMm),
    }),
    angular: t.field({
      type: AngleResult,
      description: 'The plus-or-minus deviation of an angle.',
      cost: { work: 30 },
      args: { shorterSideMm: t.arg.float({ description: 'The shorter side of the angle.' }) },
      resolve: (note, { shorterSideMm }) => value(note, 'angular', 'shorterSideMm', shorterSideMm),
    }),
    straightness: t.field({
      type: LengthResult,
      description: 'The tolerance of straightness.',
      cost: { work: 30 },
      args: { lengthMm: t.arg.float({ description: 'The length of the line.' }) },
      resolve: (note, { lengthMm }) => value(note, 'straightness', 'lengthMm', lengthMm),
    }),
    flatness: t.field({
      type: LengthResult,
      description: 'The tolerance of flatness.',
      cost: { work: 30 },
      args: { longerSideMm: t.arg.float({ description: 'The longer side, or the diameter, of the surface.' }) },
      resolve: (note, { longerSideMm }) => value(note, 'flatness', 'longerSideMm', longerSideMm),
    }),
    perpendicularity: t.field({
      type: LengthResult,
      description: 'The tolerance of perpendicularity.',
      cost: { work: 30 },
      args: { shorterSideMm: t.arg.float({ description: 'The shorter side of the right angle.' }) },
      resolve: (note, { shorterSideMm }) => value(note, 'perpendicularity', 'shorterSideMm', shorterSideMm),
    }),
    symmetry: t.field({
      type: LengthResult,
      description: 'The tolerance of symmetry.',
      cost: { work: 30 },
      args: { lengthMm: t.arg.float({ description: 'The length of the feature.' }) },
      resolve: (note, { lengthMm }) => value(note, 'symmetry', 'lengthMm', lengthMm),
    }),
    runout: t.field({
      type: LengthResult,
      description: 'The tolerance of circular run-out.',
      cost: { work: 30 },
      resolve: (note) => answerFeature(note, (asked) => generalValue(asked, 'runout')),
    }),
    circularity: t.field({
      type: LengthResult,
      description: "The smaller of the diameter's tolerance and the run-out.",
      cost: { work: 30 },
      args: { diameterToleranceMm: t.arg.float({ description: 'The whole tolerance: 0.4 for ±0.2.' }) },
      resolve: (note, args) =>
        answerFeature(note, (asked) =>
          generalValue(asked, 'circularity', {
            sizeTolerance: () => checkedInput('T', 'diameterToleranceMm', args.diameterToleranceMm, 'mm'),
          }),
        ),
    }),
    parallelism: t.field({
      type: LengthResult,
      description: "By ISO 2768-2, the larger of the size's tolerance and the flatness; by ISO 13920, its table's.",
      cost: { work: 30 },
      args: {
        lengthMm: t.arg.float({ description: 'The length that picks the flatness.' }),
        sizeToleranceMm: t.arg.float({ description: 'The whole tolerance of the distance: 0.4 for ±0.2.' }),
      },
      resolve: (note, args) =>
        answerFeature(note, (asked) =>
          generalValue(asked, 'parallelism', {
            length: () => checkedInput('L', 'lengthMm', args.lengthMm, 'mm'),
            sizeTolerance: () => checkedInput('T', 'sizeToleranceMm', args.sizeToleranceMm, 'mm'),
          }),
        ),
    }),
    cylindricity: t.field({
      type: LengthResult,
      description: 'A cited refusal: it has no general tolerance.',
      cost: { work: 30 },
      resolve: (note) => attempt(() => generalValue(note, 'cylindricity')),
    }),
    coaxiality: t.field({
      type: LengthResult,
      description: 'A cited refusal: it has no general tolerance.',
      cost: { work: 30 },
      resolve: (note) => attempt(() => generalValue(note, 'coaxiality')),
    }),
  }),
});

const GeneralTolerancesResult = resultOf('GeneralTolerances', GeneralTolerancesType);

builder.queryField('generalTolerances', (t) =>
  t.field({
    type: GeneralTolerancesResult,
    description: 'The general tolerances of ISO 2768, DIN 7168, GB/T 1804, GOST 30893.1, ISO 13920 or ISO 8062-3.',
    args: { note: t.arg.string({ description: 'The title-block note, such as "ISO 2768-mK".' }) },
    resolve: (_, { note }) => answerNote(note),
  }),
);
