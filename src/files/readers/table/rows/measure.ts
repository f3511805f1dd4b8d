import type { ExplicitLimits } from '../../../../inspection/model.ts';
import { sizeIn } from '../columns/column.ts';
import { type Amount, amountIn, Unreadable, valueIn } from '../words/numbers.ts';
import { isLength, type Kind, kindInName, kindOf, OTHER_UNIT, unitOf } from '../words/values.ts';
import type { Row } from './row.ts';

/** What a row measures, and in which unit. With no unit, lengths are in the drawing's. */
export interface Measure {
  readonly kind?: Kind;
  readonly unit?: string;
}

const AXES: Readonly<Record<string, Kind>> = { A: 'ANGLE', PA: 'ANGLE', TP: 'GEOMETRIC' };
export const UNIT_AT_END = new RegExp(String.raw`(?<=\d|max\.?|min\.?) ?(${OTHER_UNIT.source})(?= ?(?:max|min)\.?$|$)`);

function statedKind(row: Row, callout: string): Kind | undefined {
  const axis = row.label('axis');
  const named = kindOf(row.text('kind')) ?? AXES[axis] ?? (axis.length > 2 ? kindOf(axis) : undefined);
  return named ?? (/^R[azqt] ?[\d.,<≤m]/.test(callout) ? 'ROUGHNESS' : undefined);
}

function headingUnit(row: Row): string | undefined {
  return row.filled('nominal', 'callout', 'max', 'min').find(({ column }) => column.unit)?.column.unit;
}

/** A unit beside the readings is the row's if they are as large as its size, or if it has only numbers to go by. */
function unitOfReadings(row: Row, callout: string, hasZone: boolean): string | undefined {
  const [{ cell, column } = { cell: undefined, column: undefined }] = row.filled('measured');
  const amount = amountIn(cell?.text ?? '');
  const unit = amount?.unit ?? column?.unit;
  if (!unit || !amount) return undefined;
  if (!isLength(unit)) return hasZone ? unit : undefined;
  const size = /\p{L}{3}|[⌖⏥⟂⊥∥◎↗○⌭⌓⌒⏤]|mm/u.test(callout) ? undefined : (sizeIn(callout) ?? sizeIn(row.label('max')));
  if (size === 0 && !amount.unit) return unit;
  return size && Math.abs(amount.value / size - 1) < 0.5 && (hasZone || unit === 'in') ? unit : undefined;
}

export function measureOf(row: Row, callout: string, hasZone: boolean): Measure {
  const written = row.text('unit').replace(/^[([](.*)[)\]]$/, '$1');
  const kind = statedKind(row, callout) ?? (hasZone ? kindInName(row.label('name') || callout) : undefined);
  const own = unitOf(written) ?? (written || undefined) ?? amountIn(callout)?.unit ?? UNIT_AT_END.exec(callout)?.[1];
  const ofZone = row
    .filled('max', 'min', 'upper', 'tolerance')
    .map(({ cell }) => amountIn(cell.text.replace('±', ''))?.unit ?? UNIT_AT_END.exec(cell.text)?.[1]);
  const found =
    own ?? ofZone.find((unit) => unit && (!isLength(unit) || unit === 'mm' || unit === 'in') && unit !== '%');
  const unit = found ?? headingUnit(row) ?? row.line.unit ?? unitOfReadings(row, callout, hasZone);
  // A title or a heading speaks of lengths only.
  const isOfLengths = !own && (unit === 'mm' || unit === 'in');
  if (unit === '°' || (kind === 'ANGLE' && (!unit || isOfLengths || row.columns('axis').length > 0)))
    return { kind: 'ANGLE', unit: '°' };
  if (kind === 'ROUGHNESS' && (!unit || isOfLengths || unit === 'µm')) return { kind, unit: 'µm' };
  if (kind === 'NUMBER' && (!unit || isOfLengths)) return { kind };
  if (unit && unit !== 'mm' && unit !== 'in') return { kind: 'NUMBER', unit };
  if (kind === 'ANGLE' && row.text('kind')) throw new Unreadable(`It is an angle, but its unit is "${written}".`);
  // A length in the unit column leaves a roughness in µm, as a callout does.
  if (kind === 'ROUGHNESS' && /^R/.test(callout)) return { kind, unit: 'µm' };
  return { kind: kind === 'ANGLE' || kind === 'NUMBER' || kind === 'ROUGHNESS' ? undefined : kind, unit };
}

/** A number of the row in the row's unit. Micrometres beside a size with no unit are taken against millimetres. */
export function inUnit({ kind, unit }: Measure, amount: Amount & { isOfHeading?: boolean }, subject: string): number {
  const isNoLength = kind === 'ANGLE' || kind === 'ROUGHNESS' || (kind === 'NUMBER' && !isLength(unit));
  if (amount.isOfHeading && isNoLength && (amount.unit === 'mm' || amount.unit === 'in')) return amount.value;
  return valueIn(unit ?? (amount.unit === 'µm' || amount.unit === 'mm' ? 'mm' : undefined), amount, subject);
}

export function limitsKind({ kind }: Measure): ExplicitLimits['kind'] {
  return kind === 'ANGLE' || kind === 'ROUGHNESS' || kind === 'NUMBER' ? kind : 'SIZE';
}
