import type { RangeFragment, SetShownFragment } from '../generated/operations.ts';
import { numberIn } from '../url-state.ts';

export type Facts = Readonly<Record<string, string>>;
export type Fact = SetShownFragment['facts'][number];
export type Case = SetShownFragment['cases'][number];

/** The key of a fact in the URL. */
export function factKey(name: string): string {
  return `fact.${name}`;
}

export function numberOf(facts: Facts, name: string): number {
  return numberIn(facts[name]) ?? Number.NaN;
}

/** An end may be the value of another fact. */
function endsOf(range: RangeFragment | undefined, facts: Facts): [number, number] {
  return [
    range?.minFact ? numberOf(facts, range.minFact) : (range?.min ?? -Infinity),
    range?.maxFact ? numberOf(facts, range.maxFact) : (range?.max ?? Infinity),
  ];
}

function holds(range: RangeFragment, facts: Facts): boolean {
  if (range.choices) return range.choices.includes(facts[range.fact] ?? '');
  const [value, [min, max]] = [numberOf(facts, range.fact), endsOf(range, facts)];
  return (range.includesMin ? value >= min : value > min) && (range.includesMax ? value <= max : value < max);
}

export function covers({ when }: Case, facts: Facts): boolean {
  return when.every((range) => holds(range, facts));
}

/** A value of the fact that lies in the range. */
export function sampleOf(fact: Fact, range: RangeFragment | undefined, facts: Facts): string {
  if (fact.choices) return (range?.choices ?? fact.choices)[0] ?? '';
  const [min, max] = endsOf(range, facts);
  if (range?.includesMax) return String(max);
  if (range?.includesMin) return String(min);
  const from = Math.max(min, 0);
  const inside = max === Infinity ? Math.floor(from) + 1 : (from + max) / 2;
  return String(fact.whole ? Math.floor(inside) : Number(inside.toFixed(6)));
}

/** Facts that lie in the case. A range that ends at another fact waits for that one. */
export function samplesOf(facts: readonly Fact[], when: readonly RangeFragment[]): Facts {
  const rangeOf = ({ name }: Fact): RangeFragment | undefined => when.find(({ fact }) => fact === name);
  const waits = (fact: Fact): number => Number(!!(rangeOf(fact)?.minFact ?? rangeOf(fact)?.maxFact));
  const found: Record<string, string> = {};
  for (const fact of facts.toSorted((a, b) => waits(a) - waits(b)))
    found[fact.name] = sampleOf(fact, rangeOf(fact), found);
  return found;
}

export interface Band {
  readonly rule: string;
  readonly min: number;
  readonly max: number;
  readonly includesMin: boolean;
  readonly includesMax: boolean;
  readonly sample: string;
}

/** Which rule wins along one number, the other facts fixed. None for a number that other facts are measured against. */
export function bandsAlong(fact: Fact, cases: readonly Case[], facts: Facts): Band[] {
  const isEnd = cases.some(({ when }) => when.some(({ minFact, maxFact }) => [minFact, maxFact].includes(fact.name)));
  if (fact.choices || isEnd) return [];
  const bands = cases
    .filter(({ when }) => when.every((range) => range.fact === fact.name || holds(range, facts)))
    .map(({ when, rule }): Band => {
      const range = when.find((one) => one.fact === fact.name);
      const [min, max] = endsOf(range, facts);
      const { includesMin = false, includesMax = false } = range ?? {};
      return { rule: rule.id, min, max, includesMin, includesMax, sample: sampleOf(fact, range, facts) };
    })
    .filter(({ min, max }) => min <= max)
    .sort((a, b) => a.min - b.min || a.max - b.max);
  const merged: Band[] = [];
  for (const band of bands) {
    const last = merged.at(-1);
    if (last?.rule === band.rule) merged.splice(-1, 1, { ...last, max: band.max, includesMax: band.includesMax });
    else merged.push(band);
  }
  return merged;
}
