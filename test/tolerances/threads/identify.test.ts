import { expect, it } from 'vitest';
import { ask } from '../../ask.ts';

const identify = async (args) =>
  (await ask(`{ identify(${args}) { withinLimits thread { designation } } }`)).identify.map(
    ({ thread, withinLimits }) => [thread.designation, withinLimits],
  );

it.each([
  ['crestDiameterMm: 6.25, threadsPerInch: 20', ['1/4-20 UNC-2A', true]],
  ['crestDiameterMm: 9.85, pitchMm: 1.5', ['M10x1.5-6g', true]],
  ['crestDiameterMm: 9.85', ['M10x1.5-6g', true]],
  ['crestDiameterMm: 9.6, pitchMm: 1.5', ['M10x1.5-6g', false]],
  ['crestDiameterMm: 39.8, pitchMm: 7', ['Tr40x7-7e', true]],
  ['crestDiameterMm: 4.9, pitchMm: 0.8', ['M5x0.8-6g', true]],
  ['crestDiameterMm: 4.72, pitchMm: 0.8', ['#10-32 UNF-2A', true]],
  ['side: INTERNAL, crestDiameterMm: 11.8, threadsPerInch: 19', ['G 1/4', true]],
])('identifies %s', async (args, first) => {
  expect((await identify(args))[0]).toEqual(first);
});

it('lists the taper threads of a size with the parallel one', async () => {
  expect(await identify('crestDiameterMm: 20.8, threadsPerInch: 14')).toEqual([
    ['G 1/2 A', true],
    ['R 1/2', false],
    ['1/2-14 MNPT', false],
  ]);
});

it('finds nothing where no standard thread is near', async () => {
  expect(await identify('crestDiameterMm: 6.25, threadsPerInch: 10')).toEqual([]);
});

it('takes one pitch only', async () => {
  await expect(identify('crestDiameterMm: 6, pitchMm: 1, threadsPerInch: 20')).rejects.toThrow('not both');
});
