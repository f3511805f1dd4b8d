/** A longer cell juts out of its column, so that it does not widen every row. */
const WIDEST_COLUMN = 60;

/** One line without the control characters with which a cell could repaint a terminal or reverse its text. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n\u2028\u2029]+/g, ' ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '');
}

/** At least micrometres, and every further digit that the value has. */
export function decimal(value: number | null | undefined): string {
  return typeof value === 'number' ? value.toFixed(6).replace(/0{1,3}$/, '') : '';
}

/** At least ten-thousandths, and up to millionths. */
export function inches(value: number): string {
  return value.toFixed(6).replace(/0{1,2}$/, '');
}

export interface TextColumn<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => string | null;
  readonly right?: boolean;
}

/** Aligned lines. A column that is empty in every row is left out. */
export function textTable<Row>(columns: readonly TextColumn<Row>[], rows: readonly Row[]): string[] {
  const padded = columns.flatMap(({ heading, cell, right }) => {
    const cells = rows.map((row) => printable(cell(row) ?? ''));
    if (!cells.some(Boolean)) return [];
    const title = printable(heading);
    const longest = cells.reduce((most, text) => Math.max(most, text.length), title.length);
    const width = Math.min(longest, WIDEST_COLUMN);
    return [[title, '-'.repeat(width), ...cells].map((text) => (right ? text.padStart(width) : text.padEnd(width)))];
  });
  return (padded[0] ?? []).map((_, at) =>
    padded
      .map((cells) => cells[at])
      .join('  ')
      .trimEnd(),
  );
}

export function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
}

/** Blocks of lines, with an empty line between them. */
export function paragraphs(blocks: readonly (readonly string[])[]): string {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.map(printable).join('\n'));
  return `${texts.join('\n\n')}\n`;
}

export function refusalText({ message, suggestions }: { message: string; suggestions: readonly string[] }): string {
  return suggestions.length > 0 ? `${message} Try: ${suggestions.join(', ')}` : message;
}
