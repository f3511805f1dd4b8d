import { beforeEach, expect, it, vi } from 'vitest';
import { evaluate } from '../../src/trace/expression.ts';
import { formatValue } from '../../src/trace/format.ts';
import { ask, thread } from '../ask.ts';

vi.mock('../../src/trace/expression.ts', { spy: true });
vi.mock('../../src/trace/format.ts', { spy: true });
beforeEach(() => vi.clearAllMocks());

it('writes no trace text unless steps are asked for', async () => {
  await thread('M10-6H/6g');
  expect(formatValue).not.toHaveBeenCalled();
  await ask('{ thread(designation: "M10") { ... on Thread { pitch { steps { text } } } } }');
  expect(formatValue).toHaveBeenCalled();
});

it('calculates no limit that is not asked for', async () => {
  await ask('{ thread(designation: "M10") { ... on Thread { external { pitchDiameter { max { mm } } } } } }');
  const expressions = vi.mocked(evaluate).mock.calls.map(([expression]) => expression);
  expect(expressions).toContain('upper - tolerance');
  expect(expressions).not.toContain('lower + tolerance');
  expect(expressions).not.toContain('d2min - H + P / 4');
});
