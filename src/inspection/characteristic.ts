import type { Outcome } from '../data/codes.ts';
import type { Callout, Part } from '../notation/callout.ts';
import type { Decision } from '../rules/engine/decide.ts';
import { bonusTolerance, gaugeVerdict } from '../rules/toltrace/inspection.ts';
import { searchOnce } from '../tolerances/suggestions.ts';
import { canonicalDesignation } from '../tolerances/threads/thread.ts';
import { checkedInput } from '../trace/checked-input.ts';
import { attempt, orThrow, Refusal } from '../trace/refusal.ts';
import { settle } from '../trace/settle.ts';
import { type Conformance, judgeMeasurement, judgeNumber, type Reading, worstOf } from './conformance.ts';
import type { Drawing } from './drawing.ts';
import { type CharacteristicInput, isGiven, measuredValues, namedPart } from './input.ts';
import { plainNumber } from './plain-numbers.ts';
import { type Specification, specify } from './requirements/specify.ts';
import { specifyStated } from './requirements/stated-limits.ts';

/** A row of an inspection, or one part of its callout. What could not be worked out is absent. */
export interface Characteristic {
  readonly given: CharacteristicInput;
  readonly drawing: Drawing;
  readonly outcome: Outcome;
  readonly refusal?: Refusal;
  readonly callout?: Callout;
  /** The part that the limits and the outcome are for. */
  readonly part?: Part;
  /** Whether this is an item of `parts`, and so has no others beside it. */
  readonly isPart?: boolean;
  readonly specification?: Specification;
  readonly readings?: readonly Reading[];
  /** Of the worst reading. */
  readonly conformance?: Conformance;
  /** On the bonus, or on a gauge's word. */
  readonly verdict?: Decision;
}

function judge(measured: number, specification: Specification): Conformance | undefined {
  const { kind, requirement, numberLimits, measuredUnit } = specification;
  const name = 'The measured value';
  if (kind === 'NUMBER') return numberLimits && judgeNumber(plainNumber(name, measured), numberLimits);
  const { limits, excluded, allow } = requirement;
  const value = checkedInput('measured', name, measured, measuredUnit, { ...allow, anyPrecision: true });
  return limits ? judgeMeasurement(value, limits, excluded) : undefined;
}

function readingOf(measured: number, specification: Specification): Reading {
  const conformance = judge(measured, specification);
  return { measured, outcome: conformance?.decision.outcome ?? 'NOT_TOLERANCED', conformance };
}

/** At Ⓜ or Ⓛ, a value over the stated tolerance has no verdict until the bonus is known. */
function withBonusSettled(row: Characteristic): Characteristic {
  const takesBonus = row.specification?.takesBonus ?? false;
  const isBonusGiven = isGiven(row.given.bonus);
  if (!isBonusGiven && !(takesBonus && row.conformance)) return row;
  const facts = { 'at Ⓜ or Ⓛ': takesBonus, 'bonus given': isBonusGiven, 'over the tolerance': row.outcome === 'FAIL' };
  const verdict = attempt(() => settle(bonusTolerance, facts));
  if (!(verdict instanceof Refusal)) return { ...row, verdict };
  const readings = row.readings?.map(
    (one): Reading => (one.outcome === 'FAIL' ? { measured: one.measured, outcome: 'REFUSED' } : one),
  );
  return { ...row, outcome: 'REFUSED', refusal: verdict, readings, conformance: undefined };
}

type Demanded = Pick<Characteristic, 'callout' | 'part'> & { specification: Specification };

/** With limits as numbers, the callout is a mere name and is not read. */
function demandedBy(given: CharacteristicInput, drawing: Drawing, isMeasured: boolean): Demanded {
  if (given.limits) return { specification: specifyStated(given.limits, given, drawing) };
  const callout = orThrow(drawing.read(given.callout));
  const index = namedPart(callout, given);
  const part = callout.parts[index ?? 0] as Part;
  const subject = { given, callout, part, isChosen: index !== undefined, isMeasured };
  return { callout, part, specification: specify(subject, drawing) };
}

function examine(given: CharacteristicInput, drawing: Drawing): Characteristic {
  const values = measuredValues(given);
  const { callout, part, specification } = demandedBy(given, drawing, values.length > 0);
  const readings = values.map((measured) => readingOf(measured, specification));
  const conformance = worstOf(readings);
  const isReference = specification.requirement.governing.outcome === 'NONE';
  const outcome = conformance?.decision.outcome ?? (isReference ? 'NOT_TOLERANCED' : 'NOT_MEASURED');
  return withBonusSettled({ given, drawing, outcome, callout, part, specification, readings, conformance });
}

/** A suggestion is a callout that gets an answer in this very row. */
function withSuggestions(refusal: Refusal, given: CharacteristicInput, drawing: Drawing): Refusal {
  const suggest = searchOnce(
    (onTry) => [...refusal.suggest(onTry), ...refusal.guesses],
    (text) => {
      const { specification, callout } = examine({ ...given, callout: text }, drawing);
      const thread = callout?.parts[0]?.text === text ? specification?.requirement.thread : undefined;
      return thread ? canonicalDesignation(thread) : text;
    },
  );
  return refusal.with({ suggest });
}

export function inspectCharacteristic(given: CharacteristicInput, drawing: Drawing): Characteristic {
  const result = attempt(() => examine(given, drawing));
  const row: Characteristic =
    result instanceof Refusal
      ? { given, drawing, outcome: 'REFUSED', refusal: withSuggestions(result, given, drawing) }
      : result;
  if (!isGiven(given.accepted) || attempt(() => measuredValues(given)) instanceof Refusal) return row;
  const verdict = settle(gaugeVerdict, { accepted: given.accepted });
  return { ...row, outcome: verdict.outcome, refusal: undefined, verdict };
}

/** Each part as a row of its own. The measured one has the row's values; a callout that cannot be read has none. */
export function partsOf(row: Characteristic): Characteristic[] {
  const { given, drawing } = row;
  if (given.limits) return [row];
  const callout = drawing.read(given.callout);
  if (callout instanceof Refusal) return [];
  if (row.isPart || callout.parts.length === 1) return [row];
  const [first] = callout.parts;
  const isPair = first?.demand.kind === 'FIT' && first.demand.zones.hole && first.demand.zones.shaft;
  const named = attempt(() => namedPart(callout, given));
  const { id, unit, lengthMm, diameter } = given;
  return callout.parts.map((part, at) => {
    if (at === (named ?? (isPair ? undefined : 0))) return { ...row, part, isPart: true };
    const own = {
      id,
      unit,
      lengthMm,
      callout: given.callout,
      part: at + 1,
      diameter: part.name === 'THREAD' ? diameter : undefined,
    };
    return { ...inspectCharacteristic(own, drawing), part, isPart: true };
  });
}
