import { strToU8, zipSync } from 'fflate';
import type { HeavyKind, HeavyRequest } from './heavy-requests.ts';
import { listOf } from './workload.ts';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const HEADER = 'No,Callout,Measured,Remark\n';

function inspecting(file: object, times = 1, fields = 'result'): HeavyRequest {
  const field = `inspectFile(file: $file, note: "ISO 2768-mK") { ... on FileInspection { ${fields} } }`;
  return {
    query: `query($file: FileInput!) { ${listOf(times, (at) => `a${at}: ${field}`).join(' ')} }`,
    variables: { file },
  };
}

function text(count: number, line: (at: number) => string, before = HEADER): { text: string } {
  return { text: before + listOf(count, line).join('\n') };
}

function workbook(rows: string): { base64: string } {
  const parts = {
    'xl/workbook.xml': '<workbook><sheet name="A" r:id="a"/></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${RELATIONSHIPS}/worksheet" Target="a.xml"/></Relationships>`,
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  const zip = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  return { base64: Buffer.from(zip).toString('base64') };
}

const remark = (at: number): string => `not rejected: 0 µm ±0.${at} max 1.${at} H7 `;
const headings = (at: number): string => listOf(45, (column) => `é${at} tol ${column}`).join(',');

/** Ways to make `inspectFile` heavy. */
export const HEAVY_FILES: readonly HeavyKind[] = [
  {
    name: 'file of threads',
    most: 10_000,
    make: (n) =>
      inspecting(
        text(n, (at) => `${at},M${100 + at / 1000}x4-5a6b,OK`),
        3,
      ),
  },
  {
    name: 'file of remarks',
    most: 30,
    make: (n) => inspecting(text(n, (at) => `${at},6,6,${remark(at).repeat(200)}`)),
  },
  {
    name: 'file of footers',
    most: 1600,
    make: (n) => inspecting(text(n, (at) => `Remark ${remark(at).repeat(4)}`, `${HEADER}1,6,6\n`)),
  },
  {
    name: 'file of rejections',
    most: 60,
    make: (n) => inspecting({ text: `${`${'NG,'.repeat(1900)}\n`.repeat(n)}${HEADER}1,6,6` }),
  },
  {
    name: 'file of words',
    most: 10_000,
    make: (n) =>
      inspecting(
        text(n, (at) => `x${at},max y${at},actual z${at},tol ${at}`),
        5,
      ),
  },
  { name: 'file with no header', most: 200, make: (n) => inspecting(text(200, headings, ''), n) },
  {
    name: 'many files',
    most: 200,
    make: (n) =>
      inspecting(
        text(200, (at) => `${at},6,6`),
        n,
      ),
  },
  { name: 'packed file', most: 200, make: (n) => inspecting(workbook('<row/>'.repeat(450_000)), n) },
  {
    name: 'Q-DAS file',
    most: 20,
    make: (n) =>
      inspecting(
        text(45_000, () => '1', 'K0100 1\nK2111/1 2\n'),
        n,
      ),
  },
  {
    name: 'Q-DAS keys',
    most: 20,
    make: (n) =>
      inspecting(
        text(200_000, () => 'K2142 m', 'K0100 1\n'),
        n,
      ),
  },
  {
    name: 'QIF file',
    most: 20,
    make: (n) => inspecting({ text: `<QIFDocument><Results>${'<a/>'.repeat(450_000)}</Results></QIFDocument>` }, n),
  },
  {
    name: 'long cells',
    most: 199,
    make: (n) =>
      inspecting(
        text(150, (at) => `${at},${'x'.repeat(9000)},6`),
        1,
        `characteristics { ${listOf(n, (at) => `a${at}: callout`).join(' ')} }`,
      ),
  },
];
