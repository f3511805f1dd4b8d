import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ask } from '../ask.ts';

const clausesOf = async (designation) =>
  (await ask(`{ thread(designation: "${designation}") { ... on Thread { clauses { id } } } }`)).thread.clauses.map(
    ({ id }) => id,
  );

it('cites the clauses of DIN 513-3 that fix the minor diameters and the rounding', async () => {
  expect(await clausesOf('S40x7-7H/7e')).toEqual(expect.arrayContaining(['din-513-3/10.4', 'din-513-3/10.7']));
  expect(await clausesOf('S40x7-7H/7e')).not.toContain('din-513-3/11.7');
  expect(await clausesOf('S30x4-7e')).toContain('din-513-3/11.7');
});

it('credits no standard with the checks and defaults of toltrace', async () => {
  const { thread, assumed } = await ask(`{
    thread(designation: "M1-6a") { ... on Refusal { clause { id } } }
    assumed: thread(designation: "Tr40x7") { ... on Thread { notices { clause { id } } } } }`);
  expect([thread.clause.id, assumed.notices[0].clause.id]).toEqual(['toltrace/geometry', 'toltrace/notation']);
});

it('has a rule, a table or a step for every clause that the coverage page calls answered', async () => {
  const { standards } = await ask('{ standards { clauses { id rules { id } tables { id } } } }');
  const stepped = (await Promise.all(['M10x1.1', 'S30x9(P4.5)', 'Tr40x7'].map(clausesOf))).flat();
  const answered = readFileSync(new URL('../../docs/coverage.md', import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => !line.includes('| None:'))
    .join();
  const uncited = standards
    .flatMap(({ clauses }) => clauses)
    .filter(
      ({ id, rules, tables }) =>
        answered.includes(`\`${id}\``) && !rules.length && !tables.length && !stepped.includes(id),
    );
  expect(uncited.map(({ id }) => id)).toEqual([]);
});
