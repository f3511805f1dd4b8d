import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { columnLetters } from '../readers/grid.ts';
import { cellsOf, type Value } from './columns.ts';
import { escaped } from './markup.ts';
import type { Report } from './report.ts';
import { columnLines, headOf, summaryOf } from './wording.ts';

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const RELATION = `${OFFICE}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_CELL = 32_767;

/** Indexes into the `cellXfs` below. */
const STYLE_OF: Readonly<Record<string, number>> = { heading: 1, FAIL: 2, REFUSED: 3 };
const FONT = '<sz val="11"/><name val="Calibri"/>';
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill></fill>`;
const STYLES = `<styleSheet ${MAIN}><fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fill('FFFDE3E1')}${fill('FFFFF3CD')}</fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="4"><xf/><xf fontId="1" applyFont="1"/>
<xf fontId="1" fillId="2" applyFont="1" applyFill="1"/><xf fillId="3" applyFill="1"/></cellXfs></styleSheet>`;

/** Text is an inline string, which no spreadsheet runs as a formula. */
function cellXml(value: Value, address: string, style: number): string {
  const start = `<c r="${address}"${style ? ` s="${style}"` : ''}`;
  if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
  if (!value) return style ? `${start}/>` : '';
  const text = escaped(value.slice(0, LONGEST_CELL)).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function worksheetXml(
  rows: readonly (readonly Value[])[],
  styleOf: (row: number) => number,
  hasHeadings: boolean,
): string {
  const letters = (rows[0] ?? []).map((_, at) => columnLetters(at));
  const widths = letters.map((_, at) => {
    const longest = rows.slice(0, 200).reduce((most, cells) => Math.max(most, String(cells[at] ?? '').length), 6);
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest + 3, hasHeadings ? 40 : 120)}" customWidth="1"/>`;
  });
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((value, at) => cellXml(value, `${letters[at]}${row + 1}`, styleOf(row))).join('')}</row>`,
  );
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  return `<worksheet ${MAIN}>${hasHeadings ? frozen : ''}<cols>${widths.join('')}</cols><sheetData>${data.join('')}</sheetData></worksheet>`;
}

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const listed = targets.map(
    ([type, target], at) => `<Relationship Id="r${at + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${listed.join('')}</Relationships>`;
}

/** The rows of the CSV report, and a second worksheet that says where they come from and how the file was read. */
export async function xlsxReport(report: Report): Promise<Uint8Array> {
  const labelled = (name: string, lines: readonly string[]): string[][] => lines.map((line) => [name, line]);
  const about = [
    ...headOf(report),
    ['Totals', summaryOf(report)],
    ...labelled('Not read', report.unread),
    ...labelled('Notice', report.notices),
    ...labelled('Column', columnLines(report)),
  ];
  const styleOf = (row: number): number => STYLE_OF[report.characteristics[row - 1]?.outcome ?? 'heading'] ?? 0;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
${[1, 2].map((at) => `<Override PartName="/xl/worksheets/sheet${at}.xml" ContentType="${TYPE}.worksheet+xml"/>`).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets><sheet name="Report" sheetId="1" r:id="r1"/><sheet name="About" sheetId="2" r:id="r2"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ['worksheet', 'worksheets/sheet1.xml'],
      ['worksheet', 'worksheets/sheet2.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': worksheetXml(cellsOf(report), styleOf, true),
    'xl/worksheets/sheet2.xml': worksheetXml(about, (row) => Number(row === 0), false),
  };
  const zip = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    dataDescriptor: false,
    extendedTimestamp: false,
  });
  for (const [name, xml] of Object.entries(parts)) {
    await zip.add(
      name,
      new Uint8ArrayReader(new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)),
    );
  }
  return zip.close();
}
