import { type Condition, type FactValue, otherFact } from './conditions.ts';
import type { Decision } from './engine.ts';
import type { RuleSet } from './rule.ts';

const OPERATOR_WORDS: Readonly<Record<Condition['operator'], string>> = {
  lessThan: 'is below',
  lessThanInclusive: 'is at most',
  greaterThan: 'is over',
  greaterThanInclusive: 'is at least',
  equal: 'is',
  in: 'is one of',
};

export function operatorInWords({ operator }: Condition): string {
  return OPERATOR_WORDS[operator];
}

export function questionOf(set: RuleSet, subject: string): string {
  return set.question.replace('{subject}', subject || 'it');
}

function plain(value: FactValue | undefined): string {
  return typeof value === 'number' ? String(Number(value.toFixed(6))) : String(value);
}

export function unitOf(set: RuleSet, fact: string): string {
  const spec = set.facts[fact];
  return spec?.kind === 'measure' ? spec.unit : '';
}

function withUnit(text: string, unit: string): string {
  return unit === '' || unit === '°' ? text + unit : `${text} ${unit}`;
}

export function actualValue({ facts }: Decision, { fact }: Condition): string {
  return plain(facts[fact]);
}

export function expectedValue({ facts }: Pick<Decision, 'facts'>, condition: Condition): string {
  const other = otherFact(condition);
  return other ? plain(facts[other]) : ([condition.value].flat() as FactValue[]).map(plain).join(', ');
}

/** "d is at most 1.4 mm" */
export function conditionInWords(set: RuleSet, condition: Condition): string {
  const expected =
    otherFact(condition) ?? withUnit(expectedValue({ facts: {} }, condition), unitOf(set, condition.fact));
  return `${condition.fact} ${operatorInWords(condition)} ${expected}`;
}

/** "d = 1.2 mm": the numbers that made the applied rule hold, or '' if it turns on none. */
export function decidingNumbers({ set, applied, facts }: Decision): string {
  const conditions = applied.conditions.all;
  const names = conditions.length
    ? conditions.flatMap((condition) => [condition.fact, otherFact(condition) ?? condition.fact])
    : Object.keys(facts);
  return [...new Set(names)]
    .filter((name) => typeof facts[name] === 'number')
    .map((name) => `${name} = ${withUnit(plain(facts[name]), unitOf(set, name))}`)
    .join(', ');
}
