import { type Column, fold, type Places } from './columns.ts';
import type { Grid } from './grid.ts';
import { type DecimalMark, readNumber } from './numbers.ts';

export type Diameter = 'MAJOR' | 'PITCH' | 'MINOR';

/** A row as `Query.inspect` takes it. */
export interface RowInput {
  readonly id?: string;
  readonly callout: string;
  readonly diameter?: Diameter;
  readonly measured?: number;
  readonly lengthMm?: number;
}

export interface SheetRow {
  /** As a spreadsheet shows it, from 1. */
  readonly row: number;
  readonly input: RowInput;
  /** The unit written after the measured value, if any. */
  readonly unit?: 'mm' | '°';
  /** One for each extra column. */
  readonly extra: readonly string[];
  /** Why the row cannot be judged. */
  readonly problem?: string;
}

/** An extra column that could change a verdict. */
interface Telltale {
  readonly at: number;
  readonly holds: 'tolerance' | 'unit';
}

export interface Layout {
  readonly grid: Grid;
  readonly header: readonly string[];
  readonly places: Places;
  readonly extraPlaces: readonly number[];
  readonly telltales: readonly Telltale[];
  readonly decimalMark: DecimalMark;
}

const DIAMETERS: readonly (readonly [Diameter, RegExp])[] = [
  ['MAJOR', /^(major|aussen|d)$/],
  ['PITCH', /^(pitch|flanken?|d2)$/],
  ['MINOR', /^(minor|kern|d1|d3)$/],
];
const BLANK = /^[-–—]?$/;
const DATE = /^\d{4}-\d\d-\d\d(T|$)/;
const TOLERANCE_HEADING = /^(upper|lower|plus|minus|obere[sr]?|untere[sr]?|o|u)?(tol|tolerance|toleranz|abmass)(mm)?$/;
const BARE_SIZE = /^(\d+ ?x ?)?[Øø⌀∅R]? ?[\d.,]+ ?(mm|°)?$/;

/** A delimiter inside a cell that is not quoted moves every later cell to the right. */
function slipped(cells: readonly string[], { grid: { delimiter }, header }: Layout): string | undefined {
  if (!delimiter || cells.length <= header.length) return undefined;
  const splitNumber = cells.some((cell, at) => /\d$/.test(cell) && /^\d+$/.test(cells[at + 1] ?? ''));
  if (!cells.slice(header.length).some(Boolean) && !(delimiter === ',' && splitNumber)) return undefined;
  return `It has ${cells.length} cells and the header has ${header.length}. Put a cell that holds ${JSON.stringify(delimiter)} in quotation marks, or give every column a heading.`;
}

export function telltalesOf(header: readonly string[], extraPlaces: readonly number[]): Telltale[] {
  return extraPlaces.flatMap((at): Telltale[] => {
    const word = fold(header[at] ?? '');
    if (TOLERANCE_HEADING.test(word)) return [{ at, holds: 'tolerance' }];
    return /^(units?|einheit)$/.test(word) ? [{ at, holds: 'unit' }] : [];
  });
}

/** An extra column must not be passed over where it would change the verdict. */
function overlooked(cells: readonly string[], callout: string, { header, telltales }: Layout): string | undefined {
  const isBareSize = BARE_SIZE.test(callout);
  for (const { at, holds } of telltales) {
    const [heading, cell] = [header[at] ?? '', cells[at] ?? ''];
    if (BLANK.test(cell)) continue;
    if (holds === 'tolerance' && isBareSize && !/2768/.test(cell)) {
      return `Its tolerance is in the column "${heading}", which is not read. Write it in the callout, as in "42 ±0.1".`;
    }
    if (holds === 'unit' && !/^(mm|millimet(er|re)s?|deg|degrees?|grad|)$/.test(fold(cell))) {
      return `Its unit is "${cell}". Give lengths in mm and angles in degrees.`;
    }
  }
  return undefined;
}

export function readRow(index: number, layout: Layout): SheetRow {
  const { grid, places, extraPlaces, decimalMark } = layout;
  const cells = grid.rows[index] ?? [];
  const cell = (column: Column): string => cells[places[column] ?? -1] ?? '';
  const callout = cell('callout').replace(/\s+/g, ' ');
  const problems = [slipped(cells, layout), overlooked(cells, callout, layout)];
  if (callout === '') problems.push('The callout is empty.');
  if (DATE.test(callout)) problems.push('The spreadsheet has made a date of the callout. Format the column as text.');

  const number = (column: Column, name: string): { value?: number; unit?: 'mm' | '°' } => {
    if (BLANK.test(cell(column))) return {};
    const reading = readNumber(cell(column), grid.numeric?.has(`${index}:${places[column]}`) ? '.' : decimalMark);
    if ('value' in reading) return reading;
    problems.push(`${name} "${cell(column)}" ${reading.cause}.`);
    return {};
  };
  const [measured, length] = [number('measured', 'The measured value'), number('length', 'The length')];
  if (length.unit === '°') problems.push(`The length "${cell('length')}" is an angle.`);

  const word = fold(cell('diameter')).replace(/(diameter|dia|durchmesser|ø)$/, '');
  const diameter = DIAMETERS.find(([, names]) => names.test(word))?.[0];
  if (!diameter && !BLANK.test(cell('diameter'))) {
    problems.push(`The diameter "${cell('diameter')}" is not major, pitch or minor (Außen, Flanke or Kern).`);
  }
  return {
    row: index + 1,
    input: { id: cell('id') || undefined, callout, diameter, measured: measured.value, lengthMm: length.value },
    unit: measured.unit,
    extra: extraPlaces.map((at) => cells[at] ?? ''),
    problem: problems.find(Boolean),
  };
}
