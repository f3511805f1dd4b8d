import type { Side } from '../../../../data/codes.ts';
import type { Clause } from '../../../../data/standard.ts';
import { cellAt, findRow, type Table } from '../../../../data/table.ts';
import type { Zone } from '../../../../notation/thread-class.ts';
import type { Decision } from '../../../../rules/engine/decide.ts';
import { decidedBy, mm, noticing, type Quantity } from '../../../../trace/quantity.ts';
import { attempt, type Notice, Refusal, unlessRefused } from '../../../../trace/refusal.ts';
import { settle } from '../../../../trace/settle.ts';
import { tabled } from '../../../../trace/steps.ts';
import type { Nominal } from './standard.ts';

/** A value that a standard tables, and for which it may also give a formula. */
export interface Lookup {
  readonly symbol: string;
  readonly table: Table;
  /** Where one table serves both sides: whose columns these are. */
  readonly side?: Side;
  column(zone: Zone): string;
  formula?(nominal: Nominal, zone: Zone, range?: Decision): Quantity;
  /** Which formula's range the value lies in: a tabled value reports that too. */
  range?(nominal: Nominal, zone: Zone): Decision;
  /** The clause that explains the table's blank cells, where one does. */
  readonly blanks?: Clause;
  /** A notice for a printed value that lies oddly far from its formula. */
  oddity?(printed: Quantity): Notice[];
  /** What the reader of a calculated value should know besides. */
  readonly caveat?: string;
}

/** For a value that does not depend on the class. */
const NO_ZONE: Zone = { grade: 0, position: '' };

export const byGrade = ({ grade }: Zone): string => String(grade);
export const byPosition = ({ position }: Zone): string => position;

/** `knownRange` is what `lookup.range` gives, for a caller that has asked it already. */
export function lookUp(lookup: Lookup, nominal: Nominal, zone: Zone = NO_ZONE, knownRange?: Decision): Quantity {
  const { symbol, table, formula, oddity } = lookup;
  const key = lookup.column(zone);
  const row = findRow(table, mm(nominal.d), mm(nominal.P));
  const cell = row && key in row.cells ? cellAt(table, row, key) : null;
  const state = !cell ? 'missing' : cell.value === null ? 'blank' : 'printed';
  const source = attempt(() =>
    settle(nominal.source, { basis: nominal.basis, cell: state, 'formula held': !!formula }, symbol),
  );
  if (formula && !(source instanceof Refusal) && source.outcome === 'FORMULA') {
    const value = decidedBy(formula(nominal, zone, knownRange), source);
    return noticing(value, () => [formulaNotice(lookup, value, cell !== null)]);
  }
  const range = knownRange ?? lookup.range?.(nominal, zone);
  if (source instanceof Refusal) {
    const place = cell ? `${cell.column.heading} at ${cell.row.label}` : `d ${mm(nominal.d)} mm, P ${mm(nominal.P)} mm`;
    const message = `${source.message} For ${symbol}, see ${table.clause.citation}: ${place}.`;
    throw source.with({ message, clause: (cell && lookup.blanks) ?? table.clause });
  }
  if (!cell) throw new Error(`A rule chose ${table.id}, which has no such cell`);
  const printed: Quantity = tabled(symbol, cell, {
    decisions: range ? [source, range] : [source],
    byFormula: formula && (() => unlessRefused(() => formula(nominal, zone, range))),
    notices: oddity && (() => oddity(printed)),
  });
  return printed;
}

function formulaNotice({ symbol, table, caveat }: Lookup, value: Quantity, isTabled: boolean): Notice {
  const reason = isTabled ? 'as the basis FORMULA asks' : `because ${table.clause.citation} has no such entry`;
  const message = `${symbol} comes from a formula, ${reason}. ${caveat ?? 'Printed values can lie some 10 % from their formula.'}`;
  return { code: 'FROM_FORMULA', message, clause: value.clause };
}
