import type { InspectionFile } from '../../../inspection/model.ts';
import { FileError } from '../../file-error.ts';
import { checkQuota, FILE_QUOTAS, tally } from '../../quotas.ts';
import { filler, type Grid } from '../grid.ts';
import { findTable, hasTable, missingTable } from '../table/layout/find-table.ts';
import { nearestHeader } from '../table/layout/header.ts';
import type { Table } from '../table/layout/table.ts';
import { holdsReadings, readTable } from '../table/read-table.ts';
import type { ColumnChoice } from '../table/words/roles.ts';
import { walkXml, type XmlVisitor } from '../xml.ts';
import { DAMAGED, SAVE_AGAIN, unpack } from './archive.ts';
import { isOn, type Run, RunReader } from './rich-text.ts';
import { stylesReader } from './styles.ts';
import { type Workbook, worksheetReader } from './worksheet.ts';

interface Tab {
  readonly name: string;
  readonly isHidden: boolean;
  readonly read: () => Grid;
}

/** The worksheets of a workbook, each parsed only when it is read. */
function tabsOf(parts: ReadonlyMap<string, ArrayBuffer>, choices: readonly ColumnChoice[]): Tab[] {
  const [countElements, countBytes] = [
    tally(FILE_QUOTAS.xmlElements, 'The workbook'),
    tally(FILE_QUOTAS.unpackedBytes, 'The workbook'),
  ];
  const walk = (part: string, visitor: XmlVisitor): void => {
    const bytes = parts.get(part);
    if (!bytes) throw new FileError(`${DAMAGED}: it has no part ${part.slice(0, 80)}. ${SAVE_AGAIN}`);
    // Counted again, as a workbook can list one worksheet under many names.
    countBytes(bytes.byteLength);
    walkXml(new TextDecoder().decode(bytes), 'The workbook', visitor, countElements);
  };
  const listed: { name: string; isHidden: boolean; id?: string }[] = [];
  let is1904 = false;
  walk('xl/workbook.xml', {
    open: (element, attributes) => {
      if (element === 'workbookPr' && attributes.date1904) is1904 = isOn(attributes.date1904);
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      listed.push({
        name: (attributes.name ?? '').slice(0, 100),
        isHidden: /hidden/i.test(attributes.state ?? ''),
        id,
      });
      checkQuota(listed.length, FILE_QUOTAS.worksheets, 'The workbook');
    },
  });
  const worksheets = new Map<string | undefined, string>();
  const shared: Record<string, string> = { styles: 'xl/styles.xml', sharedStrings: 'xl/sharedstrings.xml' };
  walk('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Type = '', Target = '' }) => {
      const type = Type.slice(Type.lastIndexOf('/') + 1);
      const part = (Target.startsWith('/') ? Target.slice(1) : `xl/${Target.replace(/^\.\//, '')}`).toLowerCase();
      if (type === 'worksheet') worksheets.set(Id, part);
      else if (Object.hasOwn(shared, type)) shared[type] = part;
    },
  });
  const [{ visitor, styleAt }, strings, runs] = [stylesReader(is1904), [] as Run[][], new RunReader()];
  const { styles = '', sharedStrings = '' } = shared;
  if (parts.has(styles)) walk(styles, visitor);
  if (parts.has(sharedStrings)) {
    walk(sharedStrings, {
      open: (name, attributes) => runs.open(name, attributes),
      close: (name, text, path) =>
        name === 'si'
          ? checkQuota(strings.push(runs.take()), FILE_QUOTAS.cells, 'The workbook')
          : runs.close(name, text, path),
    });
  }
  const workbook: Workbook = { strings, styleAt, fill: filler('The workbook') };
  return listed.flatMap(({ name, isHidden, id }) => {
    const part = worksheets.get(id);
    const read = (): Grid => {
      const worksheet = worksheetReader(workbook, (top) => hasTable(top, choices));
      walk(part as string, worksheet.visitor);
      return worksheet.grid;
    };
    // A chart on a tab of its own is no worksheet.
    return part ? [{ name, isHidden, read }] : [];
  });
}

function namesOf(tabs: readonly Tab[]): string {
  return tabs.map(({ name }) => `"${name}"`).join(', ');
}

/** The worksheet that is named, or else the only visible one with readings. */
export async function readWorkbook(
  bytes: Uint8Array,
  named: string | undefined,
  choices: readonly ColumnChoice[],
): Promise<InspectionFile> {
  const tabs = tabsOf(await unpack(bytes), choices);
  const candidates = tabs.filter(({ name, isHidden }) => (named === undefined ? !isHidden : name === named));
  if (candidates.length === 0 && tabs.length > 0) {
    const wanted = named === undefined ? 'that is not hidden' : `"${named}"`;
    throw new FileError(`The workbook has no worksheet ${wanted}, only ${namesOf(tabs)}. Choose one with --worksheet.`);
  }
  const all = candidates.map((tab) => {
    const grid = tab.read();
    return { ...tab, grid, table: findTable(grid, choices) };
  });
  const tables = all.filter(({ table }) => table);
  const measured = tables.filter(({ table }) => holdsReadings(table as Table));
  const found = measured.length > 0 ? measured : tables;
  if (found.length > 1)
    throw new FileError(`The worksheets ${namesOf(found)} each hold an inspection. Choose one with --worksheet.`);
  const hidden = named === undefined ? tabs.filter(({ isHidden }) => isHidden) : [];
  const passedOver = hidden.length > 0 ? [`Hidden worksheets were not read: ${namesOf(hidden)}.`] : [];
  const [chosen] = found;
  if (!chosen?.table) {
    const known = ({ rows }: Grid): number => nearestHeader({ rows }, choices)?.known ?? (rows.length > 0 ? 0 : -1);
    const [nearest] = all.map(({ grid }) => grid).sort((one, other) => known(other) - known(one));
    throw new FileError([missingTable(nearest ?? { rows: [] }, choices).message, ...passedOver].join(' '));
  }
  const file = readTable(chosen.table, `xlsx, worksheet "${chosen.name}"`, choices);
  const others = named === undefined ? all.filter((tab) => tab !== chosen && tab.grid.rows.length > 0) : [];
  const unread = others.length > 0 ? [`No readings were found on the worksheets ${namesOf(others)}.`] : [];
  return { ...file, notices: [...file.notices, ...unread, ...passedOver] };
}
