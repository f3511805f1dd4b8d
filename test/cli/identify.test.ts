import { expect, it } from 'vitest';
import { toltrace } from './terminal.ts';

it('names a measured thread, in mm or in inches', async () => {
  expect((await toltrace(['identify', '6.25', '--tpi', '20'])).out).toMatch(/1\/4-20 UNC-2A .* within limits/);
  expect((await toltrace(['identify', '.246', '-u', 'in', '-t', '20'])).out).toMatch(/UNC-2A .* 0\.2408 +0\.2489/);
  expect((await toltrace(['identify', '8,5', '-p', '1.5', '--internal'])).out).toContain('M10x1.5-6H');
});

it('tells no match from bad input by its exit code', async () => {
  expect(await toltrace(['identify', '6.25', '-t', '10'])).toMatchObject({ code: 1, out: '' });
  for (const args of [['six'], ['6', '-p', '1', '-t', '20'], ['1000000']]) {
    expect((await toltrace(['identify', ...args])).code).toBe(2);
  }
});
