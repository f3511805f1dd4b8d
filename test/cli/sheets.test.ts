import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import Papa from 'papaparse';
import { expect, it, onTestFinished } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { FILE_QUOTAS } from '../../src/files/quotas.ts';
import { toltrace } from './terminal.ts';

const INSPECT = ['inspect', '-', '--note', 'ISO 2768-m'];

it('judges a workbook, and keeps its extra column', async () => {
  const workbook = await writeXlsx([
    ['ID', 'Callout', 'Measured', 'Gauge'],
    [1, 'Ø25 H7', 25.021, 'Bore'],
    [2, '42 ±0.1', 42.15, 'Calliper'],
    [3, '30° ±1°', 30.5, 'CMM'],
  ]).toBuffer();
  expect(JSON.parse((await toltrace([...INSPECT, '--json'], workbook)).out).characteristics).toMatchObject([
    { id: '1', min: 25, max: 25.021, measured: 25.021, outcome: 'PASS', extra: { Gauge: 'Bore' } },
    { id: '2', min: 41.9, max: 42.1, measured: 42.15, outcome: 'FAIL', extra: { Gauge: 'Calliper' } },
    { id: '3', min: 29, max: 31, measured: 30.5, outcome: 'PASS', extra: { Gauge: 'CMM' } },
  ]);
});

it('exits with 2 and the cause when a file is refused', async () => {
  expect(await toltrace(INSPECT, '')).toEqual({ code: 2, out: '', err: 'The file is empty.\n' });
});

it.each(['inspect', 'query'])('%s stops reading an endless input', async (command) => {
  const chunk = Buffer.alloc(1_000_000, 'a');
  const endless = new Readable({ read: () => endless.push(chunk) });
  const { code, err } = await toltrace([command, '-'], endless);
  expect([code, endless.destroyed]).toEqual([2, true]);
  expect(err).toContain('Standard input is over the limit of 40,000,000 bytes');
});

it('refuses a file that is too large, by its name', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'toltrace-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'large.csv');
  await writeFile(path, new Uint8Array(FILE_QUOTAS.fileBytes.most + 1));
  expect((await toltrace(['inspect', path])).err).toContain('large.csv" is over the limit of 40,000,000 bytes');
});

it("keeps a user's text from becoming a formula, and a negative margin a number", async () => {
  const sheet = 'id,callout,measured,=Remark\n=1+1,6,6.2,@SUM(A1)\n+2,-6,6,a;=2+2';
  const { out } = await toltrace([...INSPECT, '--format', 'csv'], sheet);
  expect(Papa.parse(out, { header: true, delimiter: ',', skipEmptyLines: true }).data).toMatchObject([
    { id: "'=1+1", margin: '-0.1', "'=Remark": "'@SUM(A1)" },
    { id: "'+2", callout: "'-6", "'=Remark": "a;'=2+2" },
  ]);
});
