import { expect, it } from 'vitest';
import { ask, codes, thread } from '../../ask.ts';

const width = ({ min, max }) => Math.round((max.mm - min.mm) * 1000);

it.each([
  ['Tr55x14-7c', 970],
  ['Tr115x22-7c', 1232],
  ['Tr40x7-9e', 825],
])('takes the printed Td3 of %s', async (designation, Td3) => {
  expect(width((await thread(designation)).external.minor)).toBe(Td3);
});

it('says where the printed Td3 is far from its formula, which is there when asked for', async () => {
  expect(codes(await thread('Tr55x14-7c'))).toEqual(['TABLE_DIFFERS_FROM_FORMULA']);
  expect(width((await thread('Tr55x14-7c', { basis: 'FORMULA' })).external.minor)).toBe(980);
});

it('has grade 9', async () => {
  const { internal, external } = await thread('Tr40x7-9H/9c');
  expect([width(internal.pitch), width(external.pitch)]).toEqual([750, 560]);
});

it.each(['Tr20x4-9e', 'Tr44x12-9c'])('refuses %s, whose Td2 is unconfirmed', async (designation) => {
  expect(await thread(designation)).toMatchObject({ code: 'UNSUPPORTED', message: expect.stringContaining('confirm') });
});

it('says when a size is not in the plan, and what is', async () => {
  expect(codes(await thread('Tr40x7-7e'))).toEqual([]);
  const { thread: odd } = await ask(
    '{ thread(designation: "Tr40x6-7e") { ... on Thread { notices { code message } } } }',
  );
  expect(odd.notices).toEqual([{ code: 'UNUSUAL_PITCH', message: expect.stringContaining('Tr40x7') }]);
});

it('suggests the pitches of the plan', async () => {
  expect((await thread('Tr40x4')).suggestions).toEqual(['Tr40x3-7H/7e', 'Tr40x7-7H/7e', 'Tr40x10-7H/7e']);
});
