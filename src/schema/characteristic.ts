import { OUTCOMES } from '../data/codes.ts';
import type { Characteristic } from '../tolerances/inspection/characteristic.ts';
import {
  characteristicClauses,
  characteristicDecisions,
  characteristicNotices,
} from '../tolerances/inspection/provenance.ts';
import type { Limits } from '../tolerances/limits.ts';
import { builder } from './builder.ts';
import { enumOf } from './enums.ts';
import { FitType } from './fit.ts';
import { inTurn } from './turns.ts';

const OutcomeEnum = enumOf('Outcome', 'The result of inspecting a characteristic.', OUTCOMES);

const CalloutKind = enumOf('CalloutKind', 'What a callout was read as.', {
  THREAD: 'A thread designation.',
  FIT: 'A size with an ISO 286 class.',
  SIZE: 'A linear size.',
  EDGE: 'A radius or a chamfer height.',
  ANGLE: 'An angle.',
  GEOMETRIC: 'A tolerance of form, orientation, location or run-out.',
});

const AngleLimits = builder.objectRef<Limits>('AngleLimits').implement({
  description: 'The limits of an angle.',
  fields: (t) => ({
    basic: t.expose('basic', { type: 'Angle', description: 'The nominal angle.' }),
    min: t.expose('min', { type: 'Angle', nullable: true, description: 'The least permitted angle; null if open.' }),
    max: t.expose('max', { type: 'Angle', nullable: true, description: 'The greatest permitted angle; null if open.' }),
  }),
});

export const CharacteristicType = builder.objectRef<Characteristic>('Characteristic').implement({
  description: 'One callout of a drawing, with its limits and its result.',
  fields: (t) => ({
    id: t.string({ nullable: true, description: 'As given.', resolve: ({ given }) => given.id }),
    callout: t.string({ description: 'As given.', resolve: ({ given }) => given.callout }),
    measured: t.float({ nullable: true, description: 'As given.', resolve: ({ given }) => given.measured }),
    kind: t.expose('kind', { type: CalloutKind, nullable: true, description: 'Null for a refused row.' }),
    count: t.int({ nullable: true, description: 'The 4 of "4x M6".', resolve: ({ frame }) => frame?.count }),
    tail: t.string({
      nullable: true,
      description: 'Such as "THRU" or "↧12": read, and not inspected.',
      resolve: ({ frame }) => frame?.tail,
    }),
    outcome: t.expose('outcome', { type: OutcomeEnum, description: 'The result.' }),
    refusal: t.expose('refusal', { type: 'Refusal', nullable: true, description: 'Why the row is REFUSED.' }),
    governedBy: t.field({
      type: 'Rule',
      nullable: true,
      description: 'The rule that says which tolerance governs.',
      resolve: ({ governing }) => governing?.applied,
    }),
    limits: t.field({
      type: 'Limits',
      nullable: true,
      description: 'Null for an angle, and where the row names no single toleranced size.',
      resolve: ({ kind, limits }) => (kind === 'ANGLE' ? null : limits),
    }),
    margin: t.field({
      type: 'Length',
      nullable: true,
      description: 'To the nearer limit; negative beyond it. Null for an angle.',
      resolve: ({ kind, conformance }) => (kind === 'ANGLE' ? null : conformance?.margin),
    }),
    angleLimits: t.field({
      type: AngleLimits,
      nullable: true,
      description: 'The limits of an angle.',
      resolve: ({ kind, limits }) => (kind === 'ANGLE' ? limits : null),
    }),
    angleMargin: t.field({
      type: 'Angle',
      nullable: true,
      description: 'The margin of an angle.',
      resolve: ({ kind, conformance }) => (kind === 'ANGLE' ? conformance?.margin : null),
    }),
    toleranceUsedPercent: t.float({
      nullable: true,
      description:
        '0 at the middle of the zone or at a perfect form, 100 on a limit; null where a limit of size is open.',
      resolve: ({ conformance }) => conformance?.usedPercent,
    }),
    thread: t.expose('thread', { type: 'Thread', nullable: true, description: 'The thread that the callout names.' }),
    fit: t.expose('fit', { type: FitType, nullable: true, description: 'The fit that the callout names.' }),
    notices: t.field({
      type: ['Notice'],
      description: 'What a reader of the row should know.',
      resolve: (row, _, context) => inTurn(context, () => characteristicNotices(row)) ?? [],
    }),
    decisions: t.field({
      type: ['Decision'],
      description: 'Every question that the rules settled.',
      resolve: characteristicDecisions,
    }),
    clauses: t.field({
      type: ['Clause'],
      description: 'Every clause behind the row, once.',
      resolve: characteristicClauses,
    }),
  }),
});
