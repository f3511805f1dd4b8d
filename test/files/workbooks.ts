import { strToU8, zipSync } from 'fflate';

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const WORKSHEET = 'xl/worksheets/sheet1.xml';

export function textCell(address: string, text: string): string {
  return `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

export function lines(count: number, line: (at: number) => string): string {
  return Array.from({ length: count }, (_, at) => line(at)).join('');
}

/** A header and one sound row, then the given rows. */
export function worksheet(rows = '', before = ''): string {
  const header = `<row r="1">${textCell('A1', 'Callout')}${textCell('B1', 'Measured')}</row>`;
  const first = `<row r="2">${textCell('A2', '25 H7')}<c r="B2"><v>25.01</v></c></row>`;
  return `<?xml version="1.0"?><worksheet>${before}<sheetData>${header}${first}${rows}</sheetData></worksheet>`;
}

/** The smallest xlsx, with parts added or replaced, for XML that no writer would give. */
export function workbook(parts: Record<string, string> = {}, level: 0 | 1 = 1): Buffer {
  const all = {
    [WORKSHEET]: worksheet(),
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${RELATIONSHIPS}/worksheet" Target="/${WORKSHEET}"/></Relationships>`,
    ...parts,
  };
  const entries = Object.entries(all).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export function withRows(rows: string, parts: Record<string, string> = {}): Buffer {
  return workbook({ [WORKSHEET]: worksheet(rows), ...parts });
}

/** Where the zip's directory describes an entry. */
export function directoryEntry(zip: Buffer, name: string): number {
  return zip.lastIndexOf(name) - 46;
}
