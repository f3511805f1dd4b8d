import { type Condition, type Facts, type FactValue, otherFact } from './conditions.ts';
import type { FactSpec } from './facts.ts';
import type { RuleSet } from './rule.ts';

/** One way in which facts can differ for a set: it maps them to one of `size` places. */
interface Axis {
  readonly size: number;
  place(facts: Facts): number;
}

/**
 * A set's thresholds cut its facts into finitely many regions, and no condition can tell two points of one region
 * apart. The returned function numbers the regions; it says nothing about which rule holds in them.
 */
export function regionFinder(set: RuleSet): (facts: Facts) => number {
  const conditions = set.rules.flatMap((rule) => rule.conditions.all);
  const pairs = new Map(
    conditions.flatMap((condition) => {
      const other = otherFact(condition);
      return other ? [[`${condition.fact} ${other}`, orderAxis(condition.fact, other)] as const] : [];
    }),
  );
  const axes = [
    ...Object.entries(set.facts).map(([name, spec]) => factAxis(name, spec, conditions)),
    ...pairs.values(),
  ];
  if (!Number.isSafeInteger(axes.reduce((regions, axis) => regions * axis.size, 1))) {
    throw new Error(`Too many regions to number: ${set.question}`);
  }
  return (facts) => {
    let region = 0;
    for (const axis of axes) region = region * axis.size + axis.place(facts);
    return region;
  };
}

function factAxis(name: string, spec: FactSpec, conditions: readonly Condition[]): Axis {
  const lists = conditions
    .filter((condition) => condition.fact === name && !otherFact(condition))
    .map((condition) => [condition.value].flat() as FactValue[]);
  return spec.kind === 'choice' ? choiceAxis(name, spec.values, lists) : thresholdAxis(name, lists.flat() as number[]);
}

/** Values that stand in the same lists share a place. */
function choiceAxis(name: string, values: readonly FactValue[], lists: readonly FactValue[][]): Axis {
  const memberships = values.map((value) => lists.map((list) => list.includes(value)).join());
  const places = new Map(values.map((value, i) => [value, memberships.indexOf(memberships[i] as string)]));
  return { size: values.length, place: (facts) => places.get(facts[name] as FactValue) as number };
}

/** Each threshold is a place, and so is each gap beside one. */
function thresholdAxis(name: string, values: readonly number[]): Axis {
  const thresholds = [...new Set(values)];
  return {
    size: 2 * thresholds.length + 1,
    place: (facts) => {
      const value = facts[name] as number;
      let place = 0;
      for (const threshold of thresholds) place += Math.sign(value - threshold) + 1;
      return place;
    },
  };
}

function orderAxis(name: string, other: string): Axis {
  return { size: 3, place: (facts) => Math.sign((facts[name] as number) - (facts[other] as number)) + 1 };
}
