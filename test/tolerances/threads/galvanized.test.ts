import { expect, it } from 'vitest';
import { ask, codes, ends, thread } from '../../ask.ts';

it('moves 6h down for a 6az bolt', async () => {
  const result = await thread('M10-6az');
  expect([ends(result.external.major), ends(result.external.pitch)]).toEqual([
    [9.434, 9.67],
    [8.564, 8.696],
  ]);
  expect(codes(result)).toEqual(['SECOND_HAND']);
});

// M20-6H is 18.376 to 18.600 mm; EI is 300 + 20 P or 220 P - 20 µm.
it.each([
  ['M20-6AZ', [18.726, 18.95]],
  ['M20-6AX', [18.906, 19.13]],
])('moves 6H up for %s, by table and by formula alike', async (designation, limits) => {
  for (const basis of ['TABLE_ONLY', 'FORMULA']) {
    const { min } = (await thread(designation, { basis })).internal.pitch;
    expect(min.mm).toBe(limits[0]);
  }
  expect(ends((await thread(designation)).internal.pitch)).toEqual(limits);
});

it.each([
  ['M12x1.75 - 6az LH', 'M12x1.75-6az-LH'],
  ['M12-6azx40', 'M12x1.75-6az'],
  ['M12-6AXx40', 'M12x1.75-6AX'],
  ['M12-6ax40', 'M12x1.75-6a'],
])('reads %s', async (written, designation) => {
  expect((await thread(written)).designation).toBe(designation);
});

it.each([
  ['M16-6H/6az', true],
  ['M16-6G/6az', true],
  ['M16-6AX/6h', true],
  ['M16-6AZ/6g', false],
  ['M16-6AZ/6az', false],
])('knows whether %s is a fit that is meant', async (designation, meant) => {
  const { thread } = await ask(
    `{ thread(designation: "${designation}") { ... on Thread { recommended notices { code } } } }`,
  );
  expect([thread.recommended, codes(thread).includes('NOT_RECOMMENDED')]).toEqual([meant, !meant]);
});

it.each([
  ['M8-6az', 'OUT_OF_SCOPE', 'M10x1.5-6az'],
  ['M68-6AX', 'OUT_OF_SCOPE', 'M64x6-6AX'],
  ['M12x1.5-6AZ', 'OUT_OF_SCOPE', 'M12x1.75-6AZ'],
  ['M12-8az', 'NOT_DEFINED', 'M12x1.75-6az'],
  ['M12-6az6g', 'NOT_DEFINED', 'M12x1.75-6az'],
  ['S40x7-7az', 'NOT_DEFINED', 'S40x7-7c'],
])('refuses %s', async (designation, code, suggestion) => {
  expect(await thread(designation)).toMatchObject({ code, suggestions: expect.arrayContaining([suggestion]) });
});

it.each([
  ['M12', ['6AZ', '6AX', '6az']],
  ['M8', []],
])('offers the classes that %s has', async (size, expected) => {
  const { threadClasses } = await ask(`{ threadClasses(size: "${size}") {
    ... on ThreadClasses { internal { toleranceClass } external { toleranceClass } } } }`);
  const names = [...threadClasses.internal, ...threadClasses.external].map(({ toleranceClass }) => toleranceClass);
  expect(names.filter((name) => /[a-z]{2}/i.test(name))).toEqual(expected);
});

it('applies no rule for electroplating to a galvanized class', async () => {
  const { thread } = await ask(
    '{ thread(designation: "M12-6az") { ... on Thread { external { maxCoating { ... on Refusal { code } } } } } }',
  );
  expect(thread.external.maxCoating).toEqual({ code: 'UNSUPPORTED' });
});
