import { rememberingLast } from '../../support/remember.ts';
import { columnLetters } from '../readers/grid.ts';
import { sheetColumns, type Value } from './columns.ts';
import { escaped } from './markup.ts';
import type { Report } from './report.ts';
import { columnLines, headOf, summaryOf } from './wording.ts';
import { zipped } from './zip.ts';

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const RELATION = `${OFFICE}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_CELL = 32_767;
/** So many rows at the top decide how wide a column is. */
const MEASURED_ROWS = 200;

/** Indexes into the `cellXfs` below. */
const STYLE_OF: Readonly<Record<string, number>> = { heading: 1, FAIL: 2, REFUSED: 3 };
const FONT = '<sz val="11"/><name val="Calibri"/>';
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill></fill>`;
const STYLES = `<styleSheet ${MAIN}><fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fill('FFFDE3E1')}${fill('FFFFF3CD')}</fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="4"><xf/><xf fontId="1" applyFont="1"/>
<xf fontId="1" fillId="2" applyFont="1" applyFill="1"/><xf fillId="3" applyFill="1"/></cellXfs></styleSheet>`;

const FROZEN_HEADINGS =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** Its rows are made when they are asked for, so that a large sheet is never held whole. */
interface Worksheet {
  readonly rowCount: number;
  readonly cellsOf: (row: number) => readonly Value[];
  readonly styleOf: (row: number) => number;
  readonly hasHeadings: boolean;
}

/** What follows a cell's address and style, if it has a value. Text is an inline string, which never runs as a formula. */
function contentXml(value: Value): string {
  if (typeof value === 'number') return `><v>${value}</v></c>`;
  if (!value) return '';
  const text = escaped(value.slice(0, LONGEST_CELL)).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
  return ` t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function widthsXml({ rowCount, cellsOf, hasHeadings }: Worksheet): string {
  const top = Array.from({ length: Math.min(rowCount, MEASURED_ROWS) }, (_, row) => cellsOf(row));
  const widths = cellsOf(0).map((_, at) => {
    const longest = top.reduce((most, cells) => Math.max(most, String(cells[at] ?? '').length), 6);
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest + 3, hasHeadings ? 40 : 120)}" customWidth="1"/>`;
  });
  return `<cols>${widths.join('')}</cols>`;
}

function* worksheetXml(sheet: Worksheet): Generator<string> {
  const { rowCount, cellsOf, styleOf, hasHeadings } = sheet;
  const columns = cellsOf(0).map((_, at) => ({ at, letters: columnLetters(at), written: rememberingLast(contentXml) }));
  yield `<worksheet ${MAIN}>${hasHeadings ? FROZEN_HEADINGS : ''}${widthsXml(sheet)}<sheetData>`;
  for (let row = 0; row < rowCount; row++) {
    const cells = cellsOf(row);
    const style = styleOf(row);
    const afterLetters = `${row + 1}"${style ? ` s="${style}"` : ''}`;
    let xml = `<row r="${row + 1}">`;
    for (const { at, letters, written } of columns) {
      const content = written(cells[at]);
      if (content || style) xml += `<c r="${letters}${afterLetters}${content || '/>'}`;
    }
    yield `${xml}</row>`;
  }
  yield '</sheetData></worksheet>';
}

function readingsSheet(report: Report): Worksheet {
  const { characteristics } = report;
  const columns = sheetColumns(report);
  return {
    rowCount: characteristics.length + 1,
    cellsOf: (row) => {
      const reading = characteristics[row - 1];
      return columns.map(({ heading, cell }) => (reading ? cell(reading) : heading));
    },
    styleOf: (row) => STYLE_OF[characteristics[row - 1]?.outcome ?? 'heading'] ?? 0,
    hasHeadings: true,
  };
}

function aboutSheet(report: Report): Worksheet {
  const labelled = (name: string, lines: readonly string[]): string[][] => lines.map((line) => [name, line]);
  const rows = [
    ...headOf(report),
    ['Totals', summaryOf(report)],
    ...labelled('Not read', report.unread),
    ...labelled('Notice', report.notices),
    ...labelled('Column', columnLines(report)),
  ];
  return {
    rowCount: rows.length,
    cellsOf: (row) => rows[row] ?? [],
    styleOf: (row) => Number(row === 0),
    hasHeadings: false,
  };
}

function* xmlFile(content: string | Iterable<string>): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  yield* typeof content === 'string' ? [content] : content;
}

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const listed = targets.map(
    ([type, target], at) => `<Relationship Id="r${at + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${listed.join('')}</Relationships>`;
}

/** The rows of the CSV report, and a second worksheet that says where they come from and how the file was read. */
export function xlsxReport(report: Report): AsyncIterable<Uint8Array> {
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
    'xl/worksheets/sheet1.xml': worksheetXml(readingsSheet(report)),
    'xl/worksheets/sheet2.xml': worksheetXml(aboutSheet(report)),
  };
  return zipped(Object.fromEntries(Object.entries(parts).map(([name, content]) => [name, xmlFile(content)])));
}
