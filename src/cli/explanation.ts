import { titled } from '../support/text-table.ts';
import type { RulingFragment, WorkingFragment } from './generated/operations.ts';
import type { Answer } from './limits-text.ts';

/** Every step of every value in an answer, inputs before their users. */
function stepsIn(node: unknown): WorkingFragment[] {
  if (typeof node !== 'object' || node === null) return [];
  return 'steps' in node ? (node.steps as WorkingFragment[]) : Object.values(node).flatMap(stepsIn);
}

function rulingLines({ question, verdicts }: RulingFragment): string[] {
  const applied = verdicts.filter(({ status }) => status === 'APPLIED');
  const overridden = verdicts.filter(({ status }) => status === 'OVERRIDDEN');
  return [
    question,
    ...applied.flatMap(({ rule, conditions }) => [
      `  ${rule.summary}  [${rule.id}; ${rule.clause.citation}]`,
      ...conditions.map(({ text, actual, unit }) => `    as ${text} (here: ${`${actual} ${unit}`.trim()})`),
    ]),
    ...overridden.map(({ rule }) => `    overrides ${rule.id}`),
  ];
}

export function explanation(answer: Answer): string[][] {
  const steps = new Map(stepsIn(answer).map((step) => [step.id, step]));
  return [
    titled(
      'Steps',
      [...steps.values()].map(({ text, clause }) =>
        clause && !text.includes(clause.citation) ? `${text}  [${clause.citation}]` : text,
      ),
    ),
    titled('Rules', ('decisions' in answer ? (answer.decisions ?? []) : []).flatMap(rulingLines)),
  ];
}
