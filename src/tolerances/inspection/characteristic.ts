import type { Outcome } from '../../data/codes.ts';
import { type Callout, readCallout } from '../../notation/callout.ts';
import { type Frame, readFrame } from '../../notation/callout-frame.ts';
import { hasClasses } from '../../notation/designation.ts';
import { measuredFeature } from '../../rules/toltrace/inspection.ts';
import { lazy } from '../../support/lazy.ts';
import { checkedInput } from '../../trace/checked-input.ts';
import type { Quantity } from '../../trace/quantity.ts';
import { attempt, Refusal } from '../../trace/refusal.ts';
import { answerFit, type Fit } from '../fits/fit.ts';
import type { Limits } from '../limits.ts';
import { settle } from '../settle.ts';
import { workingSuggestions } from '../suggestions.ts';
import type { Thread } from '../threads/thread.ts';
import { type Conformance, judgeMeasurement } from './conformance.ts';
import type { Drawing } from './drawing.ts';
import {
  agreedLength,
  dimensionRequirement,
  geometricRequirement,
  governing,
  type Requirement,
  type Surroundings,
} from './requirement.ts';

export interface CharacteristicInput {
  readonly id?: string | null;
  readonly callout: string;
  readonly diameter?: 'MAJOR' | 'PITCH' | 'MINOR' | null;
  readonly measured?: number | null;
  readonly lengthMm?: number | null;
}

interface Specification extends Requirement {
  readonly thread?: Thread;
  readonly fit?: Fit;
}

export interface Characteristic extends Partial<Specification> {
  readonly given: CharacteristicInput;
  readonly outcome: Outcome;
  readonly refusal?: Refusal;
  readonly frame?: Frame;
  readonly kind?: Callout['kind'];
  readonly conformance?: Conformance;
}

function answered<Answer>(result: Answer | Refusal): Answer {
  if (result instanceof Refusal) throw result;
  return result;
}

/** A thread or a fit stands for several sizes, of which a measured value must mean just one. */
function specifyClassed(
  kind: 'THREAD' | 'FIT',
  core: string,
  given: CharacteristicInput,
  around: Surroundings,
  drawing: Drawing,
): Specification {
  const thread = kind === 'THREAD' ? answered(drawing.thread(core)) : undefined;
  const fit = kind === 'FIT' ? answered(answerFit(core)) : undefined;
  const decision = governing(true, around);
  if (decision.outcome === 'NONE') return { governing: decision, limits: null, decisions: [], thread, fit };
  const name = given.diameter && ({ MAJOR: 'major', PITCH: 'pitch', MINOR: 'minor' } as const)[given.diameter];
  const sides: (Limits | null)[] = thread
    ? Object.values(thread.sides).map((side) => (name ? side[name]() : null))
    : [fit?.hole, fit?.shaft].filter((limits) => limits !== undefined);
  const single = settle(measuredFeature, {
    measured: typeof given.measured === 'number',
    'one side': sides.length === 1 && (!thread || hasClasses(thread.written)),
    'diameter known': sides[0] !== null,
  });
  return { governing: decision, limits: (single.outcome && sides[0]) || null, decisions: [single], thread, fit };
}

function rowLength(frame: Frame, { lengthMm }: CharacteristicInput): Quantity | undefined {
  const given = typeof lengthMm === 'number' ? checkedInput('L', 'lengthMm', lengthMm, 'mm') : undefined;
  return frame.length === undefined ? given : agreedLength(frame.length, given);
}

function specify(callout: Callout, frame: Frame, given: CharacteristicInput, drawing: Drawing): Specification {
  const around = { note: drawing.note, reference: frame.reference, length: rowLength(frame, given) };
  if (callout.kind === 'THREAD' || callout.kind === 'FIT')
    return specifyClassed(callout.kind, frame.core, given, around, drawing);
  return callout.kind === 'GEOMETRIC' ? geometricRequirement(callout, around) : dimensionRequirement(callout, around);
}

function measuredValue({ measured }: CharacteristicInput, kind: Callout['kind']): Quantity | null {
  if (typeof measured !== 'number') return null;
  // A perfect form and an unbroken edge both measure zero.
  const allow = { zero: kind === 'GEOMETRIC' || kind === 'EDGE' };
  return checkedInput('measured', 'The measured value', measured, kind === 'ANGLE' ? '°' : 'mm', allow);
}

function examine(given: CharacteristicInput, drawing: Drawing): Characteristic {
  const frame = readFrame(given.callout);
  const callout = readCallout(frame.core);
  const { kind } = callout;
  const { governing, limits, decisions, thread, fit } = specify(callout, frame, given, drawing);
  // Spelt out: over 10,000 rows, spreading objects of several shapes costs more than judging them.
  const row = (outcome: Outcome, conformance?: Conformance): Characteristic => ({
    given,
    frame,
    kind,
    governing,
    limits,
    decisions,
    thread,
    fit,
    outcome,
    conformance,
  });
  const measured = measuredValue(given, kind);
  if (governing.outcome === 'NONE') return row('NOT_TOLERANCED');
  if (!measured || !limits) return row('NOT_MEASURED');
  const conformance = judgeMeasurement(measured, limits);
  return row(conformance.decision.outcome, conformance);
}

export function inspectCharacteristic(given: CharacteristicInput, drawing: Drawing): Characteristic {
  const result = attempt(() => examine(given, drawing));
  if (!(result instanceof Refusal)) return result;
  const suggest = (): string[] =>
    workingSuggestions([...result.suggest(), ...result.guesses], (callout) => {
      examine({ ...given, callout }, drawing);
      return callout;
    });
  return { given, outcome: 'REFUSED', refusal: result.with({ suggest: lazy(suggest) }) };
}
