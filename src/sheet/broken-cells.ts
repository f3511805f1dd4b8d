import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const CELL = /<((?:\w+:)?)c\b([^<>]*)(?<!\/)>((?:[^<]|<(?!\/?(?:\w+:)?c\b))*)<\/\1c>/g;

function shown(cell: string, prefix: string, attributes: string, content: string): string {
  const value = /<(?:\w+:)?v>([^<]+)</.exec(content)?.[1];
  const type = /\st=["'](\w+)["']/.exec(attributes);
  const isUnsaved = /<(?:\w+:)?f\b/.test(content) && value === undefined && type?.[1] !== 'str';
  if (type?.[1] !== 'e' && !isUnsaved) return cell;
  const text = value ?? '#FORMULA WITH NO SAVED VALUE';
  return `<${prefix}c${attributes.replace(type?.[0] ?? '', '')} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
}

/**
 * The xlsx library gives an error such as #DIV/0!, or a formula with no saved value, as an empty cell, which would
 * pass for "not measured". This turns them into text, so that their rows are refused with the cause.
 */
export function withBrokenCellsShown(workbook: Uint8Array): Uint8Array {
  const parts = unzipSync(workbook, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  for (const [name, bytes] of Object.entries(parts)) {
    if (/worksheets\/[^/]+\.xml$/.test(name)) parts[name] = strToU8(strFromU8(bytes).replace(CELL, shown));
  }
  return zipSync(parts, { level: 0 });
}
