import type { Outcome } from '../../data/codes.ts';
import type { Characteristic, Measurement } from '../../inspection/model.ts';
import type { Inspected, Judged, JudgedReading, Refused } from './answers.ts';
import type { Asked } from './questions.ts';

/** The answer for one reading. */
export interface Finding {
  readonly outcome: Outcome;
  readonly refusal?: Refused;
  /** The answer that gave the limits, and its place among all. Absent where those limits are in doubt. */
  readonly judged?: Judged;
  readonly source?: { readonly input: number; readonly reading?: number };
  readonly reading?: JudgedReading;
  readonly notices?: readonly string[];
}

const [GENERAL, OWN] = ['toltrace/general-tolerance', 'toltrace/own-tolerance'];
const THREAD_CLASS = /\d ?[a-hA-H]\b|\d[a-hA-H]\d/;

function refused(message: string): Finding {
  return { outcome: 'REFUSED', refusal: { code: 'UNREADABLE', message, suggestions: [] } };
}

function marginOf({ margin, angleMargin, numberMargin }: JudgedReading): number {
  return margin?.mm ?? angleMargin?.degrees ?? numberMargin ?? Number.NEGATIVE_INFINITY;
}

/** Of the two ends of a range, the worse decides. */
function findingAt(input: number, values: readonly number[], { characteristics }: Inspected): Finding {
  const judged = characteristics[input];
  if (!judged) throw new Error(`The inspection has no answer for input ${input + 1}.`);
  const [worst] = values
    .flatMap((at) => (judged.readings[at] ? [{ at, reading: judged.readings[at] }] : []))
    .sort((one, other) => marginOf(one.reading) - marginOf(other.reading));
  // A refusal that is not that of single readings, as for a missing bonus, is the whole input's.
  const isOwn = !judged.refusal || judged.readings.some(({ outcome }) => outcome === 'REFUSED');
  const outcome = (isOwn && worst?.reading.outcome) || judged.outcome;
  const refusal = outcome === 'REFUSED' ? (judged.refusal ?? undefined) : undefined;
  return {
    outcome,
    refusal,
    judged,
    source: { input, reading: worst?.at },
    reading: refusal ? undefined : worst?.reading,
  };
}

function linearClass(note: string | null | undefined): string | undefined {
  return /(?:^|2768(?:-1)?[ -]*)([fmcv])(?:[HKL]|\b)/i.exec(note ?? '')?.[1]?.toLowerCase();
}

function amountsIn(note: string | null | undefined): number[] {
  return [...(note ?? '').matchAll(/(?:±|\+\/?-) ?(\d*[.,]?\d+)/g)].map(([, digits = '']) =>
    Number(digits.replace(',', '.')),
  );
}

/** Why the general note, or a thread's usual class, must not stand in. */
function barred(
  { barsNote, note, callout }: Characteristic,
  { governedBy, kind, refusal }: Judged,
  given: Inspected['note'],
): string | undefined {
  const isGeneral = governedBy?.id === GENERAL;
  if (barsNote && (isGeneral || (kind === 'THREAD' && !THREAD_CLASS.test(callout)))) return barsNote;
  if (barsNote && !given && refusal?.code === 'NOT_DEFINED') return `${refusal.message} ${barsNote}`;
  const named = linearClass(note);
  const differs = named ? named !== linearClass(given) : amountsIn(note).some((one) => !amountsIn(given).includes(one));
  return isGeneral && differs
    ? `The file names the general tolerances "${note}", but the note is "${given}".`
    : undefined;
}

function mismatch({ quantity, unit }: Measurement, { kind }: Judged, isConverted: boolean): string | undefined {
  const wanted = kind === 'ANGLE' || kind === 'ROUGHNESS' ? kind : 'LENGTH';
  const given = quantity ?? (isConverted && unit ? 'LENGTH' : wanted);
  const words = { LENGTH: 'a length', ANGLE: 'an angle', ROUGHNESS: 'a roughness' };
  return kind && given !== wanted
    ? `The measured value is ${words[given]}, but the callout is ${words[wanted]}.`
    : undefined;
}

function endsOf({ judged }: Finding): (string | undefined)[] {
  const [lengths, angles] = [judged?.limits, judged?.angleLimits];
  return [lengths?.min?.mm ?? angles?.min?.degrees, lengths?.max?.mm ?? angles?.max?.degrees].map((end) =>
    end?.toFixed(6),
  );
}

function withRival(first: Finding, rival: Finding, { rival: way }: Characteristic): Finding {
  const isCallout = !way?.limits;
  if (isCallout && rival.judged?.governedBy?.id !== OWN) return first;
  // Limits in columns name the diameter or the part that the callout leaves open.
  if (isCallout && !rival.judged?.limits && !rival.judged?.angleLimits) return first;
  // A tolerance at Ⓜ that the columns do not mark can only be wider than they say.
  if (isCallout && rival.refusal) return first.outcome === 'FAIL' ? rival : first;
  if (isCallout && !first.refusal && endsOf(first).every((end, at) => end === undefined || end === endsOf(rival)[at]))
    return rival;
  if (first.outcome !== rival.outcome) return first.refusal ? first : refused(way?.doubt ?? '');
  return isCallout
    ? { ...rival, notices: ["The limits in its columns differ from the callout's, to no effect on this verdict."] }
    : first;
}

export function findingOf(
  characteristic: Characteristic,
  reading: Measurement,
  asked: Asked | undefined,
  inspected: Inspected,
  isConverted: boolean,
): Finding {
  if (!asked) return refused(characteristic.problem ?? reading.problem ?? '');
  const first = findingAt(asked.input, asked.values, inspected);
  const judged = first.judged as Judged;
  const bar = barred(characteristic, judged, inspected.note);
  if (bar && reading.accepted !== undefined) return { outcome: first.outcome };
  const problem = bar ?? mismatch(reading, judged, isConverted);
  if (problem) return refused(problem);
  return asked.rival === undefined
    ? first
    : withRival(first, findingAt(asked.rival, asked.values, inspected), characteristic);
}
