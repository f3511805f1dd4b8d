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
