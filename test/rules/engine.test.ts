import { expect, it } from 'vitest';
import { conventions } from '../../src/data/toltrace/standard.ts';
import { from, upTo } from '../../src/rules/conditions.ts';
import { decide, forgetJudgements } from '../../src/rules/engine.ts';
import { millimetres } from '../../src/rules/facts.ts';
import { defineRuleSet } from '../../src/rules/rule.ts';
import { ask } from '../ask.ts';
import { ThreadTraceDocument } from '../generated/operations.ts';

const setOf = (...rules) =>
  defineRuleSet({
    standard: conventions,
    question: 'Which?',
    facts: { d: millimetres },
    rules: rules.map((rule, i) => ({
      name: `r${i}`,
      clause: conventions.clauses.geometry,
      summary: '',
      outcome: true,
      ...rule,
    })),
  });

it('tells a gap from a conflict, and lets no NaN through', async () => {
  const set = setOf({ when: [from('d', 1), upTo('d', 2)] }, { when: [from('d', 2)] });
  await expect(decide(set, { d: 0 })).rejects.toThrow('Gap');
  await expect(decide(set, { d: 2 })).rejects.toThrow('Conflict between toltrace/r0 and toltrace/r1');
  expect(() => decide(set, { d: Number.NaN })).toThrow('cannot take d = NaN');
});

it('rejects a misspelt operator, fact or override when the set is defined', () => {
  expect(() => setOf({ when: [{ fact: 'd', operator: 'lesThan', value: 1 }] })).toThrow('lesThan');
  expect(() => setOf({ when: [from('D', 1)] })).toThrow('do not allow');
  expect(() => setOf({ when: [], overrides: ['r7'] })).toThrow('toltrace/r7');
});

it('gives staggered concurrent queries the answers that sequential ones get', async () => {
  const designations = ['M1.2', 'M2', 'M10-4e6g', 'M7x0.5', 'S40x7', 'S20x2-8c', 'S40x14(P7)-9c', 'M400x6-6a'];
  const trace = (designation) => ask(ThreadTraceDocument, { designation });
  const sequential = [];
  for (const designation of designations) {
    forgetJudgements();
    sequential.push(await trace(designation));
  }
  for (const stagger of [1, 3, 7, 19]) {
    forgetJudgements();
    const concurrent = designations.map(async (designation, i) => {
      for (let tick = 0; tick < i * stagger; tick++) await null;
      return trace(designation);
    });
    expect(await Promise.all(concurrent)).toEqual(sequential);
  }
});
