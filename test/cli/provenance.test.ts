import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/program.ts';
import { toltrace } from './terminal.ts';

const out = async (...args) => (await toltrace(args)).out;

describe('the limits of a callout', () => {
  it('cite what gave a number, and not what was only checked', async () => {
    expect(await out('M10-6g')).toContain('ISO 965-1:2013, Table 1: Fundamental deviations (gives es)');
    expect(await out('M10-6g')).not.toContain('9.1');
  });

  it('are explained on a screen, after the result, with the flag on either side', async () => {
    const text = await out('--explain', 'M10-6g');
    expect(text).toBe(await out('M10-6g', '-e'));
    expect(text.split('\n').length).toBeLessThanOrEqual(40);
    expect(text).toMatch(/^M10x1.5-6g/);
    expect(text).toContain('tolerance of the pitch diameter of the bolt: Td2 = 132 µm');
  });

  it('say why the nearest rival did not apply', async () => {
    expect(await out('M10', '-e')).toContain(
      'Not din-13-14/default-class-up-to-1.4: It applies only if d is at most 1.4 mm',
    );
  });

  it('give the arithmetic and the checks under --explain=all', async () => {
    const text = await out('M10-6g', '--explain=all');
    expect(text).toContain('d2max = d2 + es = 9.026 mm - 32 µm = 8.994 mm');
    expect(text).toContain('Does DIN 13-14 cover this diameter?');
  });
});

it.each([
  ['', 'din-513-3/start-factors'],
  ['DIN 513-3', 'din-513-3/start-factors'],
  ['din-13-14/default-classes', 'If d up to 1.4 mm'],
  ['din-13-14/default-class-up-to-1.4', 'Example:      M1.4'],
  ['din-513-3/9.2', 'Table 9'],
  ['din-513-3/11.3', 'TD1 = 0.63 * 230 * P^0.7'],
  ['delta', 'iso-286-1/delta-k-to-n'],
])('shows the rules for "%s"', async (wanted, words) => {
  expect(await out('rules', ...(wanted ? [wanted] : []))).toContain(words);
});

it('compares two callouts', async () => {
  const text = await out('compare', 'M1.4', 'M1.6');
  expect(text).toContain('Holds for: d up to 1.4 mm');
  expect(text).toMatch(/Td2 +0\.056 +0\.063/);
});

it.each([
  [['rules', 'zzz'], 'No rule, rule set or clause matches "zzz"'],
  [['compare', 'M10', '42'], '--note'],
  [['42'], '--note'],
  [['serv'], 'Did you mean the command "toltrace serve"?'],
  [['serv', '--port', '0'], 'Did you mean the command "toltrace serve"?'],
  [['M10', '--explain=some'], 'unknown option'],
])('helps with %j', async (args, words) => {
  expect(await toltrace(args)).toMatchObject({ code: 2, err: expect.stringContaining(words) });
});

it.each([
  [true, {}, ['M10'], true],
  [true, { NO_COLOR: '1' }, ['M10'], false],
  [false, {}, ['M10'], false],
  [true, {}, ['M10', '--json'], false],
])('on a screen (%s) with %j, colours %j: %s', async (isInteractive, env, args, isColoured) => {
  let text = '';
  await run(args, {
    isInteractive,
    env,
    warn: () => {},
    write: (more) => {
      text += more;
    },
  });
  expect(text.includes('\x1b[')).toBe(isColoured);
});

it('adds the gauges of a thread on request, or says why there are none', async () => {
  expect(await out('M10-6H')).not.toContain('GO');
  expect(await out('M10-6g', '--gauges')).toMatch(/\nNOT GO +8\.844 +8\.862 +8\.868\n.*ISO 1502:1996, 12/s);
  expect(await out('M10-4h', '--gauges')).toContain('No gauges for 4h.');
  expect(await out('25 H7', '--gauges')).toContain('--gauges was not used');
});

it('prints a Unified thread in inches unless mm are asked for', async () => {
  expect(await out('1/4-20 UNC-2A')).toMatch(/20 threads per inch\. Lengths in inches.*d2 +0\.2175 +0\.2127 +0\.2164/s);
  expect(await out('1/4-20 UNC-2A', '--unit', 'mm')).toContain('Lengths in mm.');
});

it('prints where the gauge plane of a taper thread lies', async () => {
  expect(await out('R 1/2')).toMatch(/From the bolt's small end +8\.200 +6\.400 +10\.000/);
});
