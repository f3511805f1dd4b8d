import type { InspectionFile } from '../../../inspection/model.ts';
import { fold } from '../../../notation/cells/fold.ts';
import type { FileQuotas } from '../../quotas.ts';
import { findTable, hasTable, missingTable } from '../table/layout/find-table.ts';
import { countHeadWords, HEADER_ROWS, nearestHeader } from '../table/layout/header.ts';
import { readTable } from '../table/read-table.ts';
import { meaningOf } from '../table/words/heading.ts';
import type { ColumnChoice } from '../table/words/roles.ts';
import { isAligned, readAligned } from './aligned.ts';
import { decode, type Encoding, encodingOf } from './decode.ts';
import { DELIMITERS, previewOf, readDelimited } from './delimited.ts';

/** How many headings outside ASCII a text has, and how many a ± before a number: a wrong code page garbles both. */
function headingsIn(text: string, choices: readonly ColumnChoice[]): number {
  const chosen = choices.map(({ heading }) => fold(heading));
  const cells = text.split('\n', HEADER_ROWS).flatMap((line) => line.split(/[,;\t|"]/, 200));
  const isKnown = (cell: string): boolean => meaningOf(cell.trim()).sense !== undefined || chosen.includes(fold(cell));
  return cells.filter((cell) => /(^|[\d ])± ?[\d.]/.test(cell) || (/(?![a-zµº])\p{L}/iu.test(cell) && isKnown(cell)))
    .length;
}

/** CSV, TSV or a report in aligned columns. The delimiter is the one that yields a header: counting marks would be misled. */
export function readText(
  bytes: Uint8Array,
  chosen: Encoding | undefined,
  choices: readonly ColumnChoice[],
  quotas: FileQuotas,
): InspectionFile {
  const head = new TextDecoder().decode(bytes.subarray(0, quotas.rowLength.most)).split('\n', HEADER_ROWS);
  countHeadWords(
    head.flatMap((line) => line.split(/[,;\t|]/)),
    quotas,
  );
  const encoding = chosen ?? encodingOf(bytes, (head) => headingsIn(head, choices));
  const text = decode(bytes, encoding);
  const trials = DELIMITERS.map((delimiter) => {
    const preview = previewOf(text, delimiter);
    return { delimiter, isTable: hasTable(preview, choices), known: nearestHeader(preview, choices)?.known ?? 0 };
  }).sort((one, other) => Number(other.isTable) - Number(one.isTable) || other.known - one.known);
  const { delimiter, isTable } = trials[0] as (typeof trials)[number];
  const isReport = !isTable && isAligned(text);
  const grid = isReport ? readAligned(text, quotas) : readDelimited(text, delimiter, quotas);
  const table = findTable(grid, choices, quotas);
  if (!table) throw missingTable(grid, choices);
  const format = isReport ? 'PC-DMIS text report' : delimiter === '\t' ? 'TSV' : 'CSV';
  return readTable(table, { format: `${format} in ${encoding}`, choices, quotas });
}
