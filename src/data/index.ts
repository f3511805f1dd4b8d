import { STANDARD_FILES, TABLE_FILES } from './generated/files.ts';
import type { Clause, Standard } from './standard.ts';
import type { Table } from './table.ts';

export const standards: readonly Standard[] = Object.values(STANDARD_FILES).flatMap((file): Standard[] =>
  Object.values(file),
);

export const clauses: readonly Clause[] = standards.flatMap((standard) => Object.values(standard.clauses));

export const tables: readonly Table[] = Object.values(TABLE_FILES)
  .flatMap((file): Table[] => Object.values(file))
  .sort((a, b) => clauses.indexOf(a.clause) - clauses.indexOf(b.clause));

/** A clause whose id names its table also opens by its number, and one of two tables by either. */
function otherIds({ standard, number, table }: Clause): string[] {
  const tableNames = table?.split(' and ').map((one) => `table-${one.toLowerCase()}`) ?? [];
  return [number ?? [], tableNames].flat().map((name) => `${standard.id}/${name}`);
}

// The last entry for a key stays: a clause's own id, or else the first clause that has the number.
const clausesById: ReadonlyMap<string, Clause> = new Map([
  ...clauses.toReversed().flatMap((clause) => otherIds(clause).map((id) => [id, clause] as const)),
  ...clauses.map((clause) => [clause.id, clause] as const),
]);

export function clauseById(id: string): Clause | undefined {
  return clausesById.get(id);
}
