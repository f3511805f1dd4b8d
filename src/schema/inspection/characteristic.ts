import { OUTCOMES } from '../../data/codes.ts';
import { type Characteristic, partsOf } from '../../inspection/characteristic.ts';
import type { Reading } from '../../inspection/conformance.ts';
import type { NumberLimits } from '../../inspection/plain-numbers.ts';
import { characteristicClauses, characteristicDecisions, characteristicNotices } from '../../inspection/provenance.ts';
import type { Limits } from '../../tolerances/limits.ts';
import type { Quantity } from '../../trace/quantity.ts';
import { builder } from '../builder.ts';
import { enumOf, LengthUnitEnum, PartNameEnum } from '../enums.ts';
import { FitType } from '../sizes/fit.ts';
import { echoOf, meanReadings } from './row-cost.ts';

const OutcomeEnum = enumOf('Outcome', 'The result of inspecting a characteristic.', OUTCOMES);

const CalloutKind = enumOf('CalloutKind', 'What a callout was read as.', {
  THREAD: 'A thread designation.',
  FIT: 'A size with an ISO 286 class.',
  SIZE: 'A linear size.',
  EDGE: 'A radius or a chamfer height.',
  ANGLE: 'An angle.',
  GEOMETRIC: 'A tolerance of form, orientation, location or run-out.',
  ROUGHNESS: 'A surface roughness, which is measured in µm.',
  NUMBER: 'A force, a hardness, a count or the like, whose limits are given as numbers.',
});

const AngleLimits = builder.objectRef<Limits>('AngleLimits').implement({
  description: 'The limits of an angle.',
  fields: (t) => ({
    basic: t.expose('basic', { type: 'Angle', description: 'The nominal angle.' }),
    min: t.expose('min', { type: 'Angle', nullable: true, description: 'The least permitted angle; null if open.' }),
    max: t.expose('max', { type: 'Angle', nullable: true, description: 'The greatest permitted angle; null if open.' }),
  }),
});

const NumberLimitsType = builder.objectRef<NumberLimits>('NumberLimits').implement({
  description: 'The limits of a plain number, as given.',
  fields: (t) => ({
    basic: t.exposeFloat('basic', { nullable: true, description: 'The nominal value, if one was given.' }),
    min: t.exposeFloat('min', { nullable: true, description: 'The least permitted value; null if open.' }),
    max: t.exposeFloat('max', { nullable: true, description: 'The greatest permitted value; null if open.' }),
    unit: t.exposeString('unit', {
      nullable: true,
      description: 'The `unitName`, such as "N" or "HRC".',
      cost: { work: echoOf('unitName') },
    }),
  }),
});

function marginOf({ conformance }: Pick<Reading, 'conformance'>, ofAngle: boolean): Quantity | null {
  const margin = conformance?.margin;
  return typeof margin === 'object' && (margin.unit === '°') === ofAngle ? margin : null;
}

function limitsOf({ specification }: Characteristic, ofAngle: boolean): Limits | null | undefined {
  return (specification?.kind === 'ANGLE') === ofAngle ? specification?.requirement.limits : null;
}

const ReadingType = builder.objectRef<Reading>('Reading').implement({
  description: 'One measured value of a characteristic, with its result.',
  fields: (t) => ({
    measured: t.exposeFloat('measured', { description: 'As given.' }),
    outcome: t.expose('outcome', { type: OutcomeEnum, description: 'The result.' }),
  }),
});

export const CharacteristicType = builder.objectRef<Characteristic>('Characteristic');

CharacteristicType.implement({
  description: 'One callout of a drawing, or one part of it, with its limits and its result.',
  fields: (t) => ({
    id: t.string({
      nullable: true,
      description: 'As given.',
      cost: { work: echoOf('id') },
      deprecationReason: "Use `label`. A client's cache takes `id` for a global key, and mixes the rows of two sheets.",
      resolve: ({ given }) => given.id,
    }),
    label: t.string({
      nullable: true,
      description: "The caller's `id`.",
      cost: { work: echoOf('id') },
      resolve: ({ given }) => given.id,
    }),
    callout: t.string({
      description: 'As given; for one of several parts, its own characters.',
      cost: { work: echoOf('callout') },
      resolve: ({ given, part, isPart }) => (isPart && part ? part.text : given.callout),
    }),
    measured: t.float({ nullable: true, description: 'As given.', resolve: ({ given }) => given.measured }),
    unit: t.field({
      type: LengthUnitEnum,
      description: "Of the measured lengths: the row's own, or else the drawing's.",
      resolve: ({ given, drawing }) => given.unit ?? drawing.unit,
    }),
    calloutUnit: t.field({
      type: LengthUnitEnum,
      description: 'As `unit`, unless the callout is written in the other one.',
      resolve: ({ given, drawing, specification }) =>
        specification ? (specification.calloutUnit === 'in' ? 'INCH' : 'MM') : (given.unit ?? drawing.unit),
    }),
    kind: t.field({
      type: CalloutKind,
      nullable: true,
      description: 'Null where the callout has no answer.',
      resolve: ({ specification }) => specification?.kind,
    }),
    partName: t.field({
      type: PartNameEnum,
      nullable: true,
      description: 'What the callout calls this part, if anything.',
      resolve: ({ part }) => part?.name,
    }),
    count: t.int({ nullable: true, description: 'The 4 of "4x M6".', resolve: ({ callout }) => callout?.count }),
    tail: t.string({
      nullable: true,
      description: 'What follows the first feature, such as "THRU" or "↧12". Its sizes are among the `parts`.',
      resolve: ({ callout }) => callout?.tail,
    }),
    parts: t.field({
      type: [CharacteristicType],
      description:
        'Each thing that the callout asks for, in written order. A simple callout has one, a hole and shaft pair two, and one that cannot be read none.',
      cost: { items: 'as found', each: 40 },
      resolve: partsOf,
    }),
    outcome: t.expose('outcome', { type: OutcomeEnum, description: 'The result. It is FAIL if any reading fails.' }),
    readings: t.field({
      type: [ReadingType],
      description: 'One for each measured value, in order.',
      cost: { items: meanReadings },
      resolve: ({ readings, given }) =>
        readings ??
        (given.readings ?? [given.measured]).flatMap((measured): Reading[] =>
          typeof measured === 'number' ? [{ measured, outcome: 'REFUSED' }] : [],
        ),
    }),
    refusal: t.expose('refusal', {
      type: 'Refusal',
      nullable: true,
      description: 'Why the row is REFUSED.',
      cost: { case: 'refused' },
    }),
    governedBy: t.field({
      type: 'Rule',
      nullable: true,
      description: 'The rule that says which tolerance governs.',
      resolve: ({ specification }) => specification?.requirement.governing.applied,
    }),
    limits: t.field({
      type: 'Limits',
      nullable: true,
      description: 'Null for an angle or a plain number, and where the row names no single toleranced size.',
      cost: { case: 'size' },
      resolve: (row) => limitsOf(row, false),
    }),
    angleLimits: t.field({
      type: AngleLimits,
      nullable: true,
      description: 'The limits of an angle.',
      cost: { case: 'angle' },
      resolve: (row) => limitsOf(row, true),
    }),
    numberLimits: t.field({
      type: NumberLimitsType,
      nullable: true,
      description: 'The limits of a plain number.',
      cost: { case: 'number' },
      resolve: ({ specification }) => specification?.numberLimits,
    }),
    thread: t.field({
      type: 'Thread',
      nullable: true,
      description: 'The thread that the callout names.',
      cost: { case: 'size' },
      resolve: ({ specification }) => specification?.requirement.thread,
    }),
    fit: t.field({
      type: FitType,
      nullable: true,
      description: 'The fit that the callout names.',
      cost: { case: 'size' },
      resolve: ({ specification }) => specification?.requirement.fit,
    }),
    notices: t.field({
      type: ['Notice'],
      description: 'What a reader of the row should know.',
      cost: { items: 'as found', work: 8 },
      resolve: characteristicNotices,
    }),
    decisions: t.field({
      type: ['Decision'],
      description: 'Every question that the rules settled.',
      cost: { items: 10, work: 5 },
      resolve: characteristicDecisions,
    }),
    clauses: t.field({
      type: ['Clause'],
      description: 'Every clause behind the row, once.',
      cost: { items: 7, work: 3 },
      resolve: characteristicClauses,
    }),
  }),
});

// A characteristic has these of its worst reading.
for (const type of [ReadingType, CharacteristicType] as (typeof ReadingType)[]) {
  builder.objectFields(type, (t) => ({
    margin: t.field({
      cost: { case: 'size' },
      type: 'Length',
      nullable: true,
      description:
        'To the nearer limit; negative beyond it. Of several readings, the least. Null for an angle or a plain number.',
      resolve: (judged) => marginOf(judged, false),
    }),
    angleMargin: t.field({
      cost: { case: 'angle' },
      type: 'Angle',
      nullable: true,
      description: 'The margin of an angle.',
      resolve: (judged) => marginOf(judged, true),
    }),
    numberMargin: t.float({
      cost: { case: 'number' },
      nullable: true,
      description: 'The margin of a plain number.',
      resolve: ({ conformance }) => (typeof conformance?.margin === 'number' ? conformance.margin : null),
    }),
    toleranceUsedPercent: t.float({
      nullable: true,
      description:
        '0 at the middle of the zone or at a perfect form, 100 on a limit; null where a limit of size is open.',
      resolve: ({ conformance }) => conformance?.usedPercent,
    }),
  }));
}
