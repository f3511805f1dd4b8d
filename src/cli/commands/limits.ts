import { conventions } from '../../data/toltrace/standard.ts';
import type { Basis } from '../../operations/generated/schema.ts';
import { run } from '../../schema/run.ts';
import { paragraphs, refusalText, titled } from '../../support/text-table.ts';
import { explanation } from '../explanation.ts';
import { CalloutDocument, type CalloutQuery } from '../generated/operations.ts';
import { limitsText } from '../limits-text.ts';
import { EXIT, type ExitCode, json, type Terminal } from '../terminal.ts';

export const BASES = {
  'table-first': 'TABLE_FIRST',
  'table-only': 'TABLE_ONLY',
  formula: 'FORMULA',
} as const satisfies Record<string, Basis>;

export interface LimitsOptions {
  readonly note?: string;
  readonly basis: keyof typeof BASES;
  readonly explain?: boolean;
  readonly json?: boolean;
}

/** Undoes the alias that the operation needs for the kind of a fit. */
function withSchemaNames(answer: CalloutQuery['callout']): object {
  return Object.fromEntries(Object.entries(answer).map(([key, value]) => [key === 'fitKind' ? 'kind' : key, value]));
}

export async function limits(text: string, options: LimitsOptions, terminal: Terminal): Promise<ExitCode> {
  const { note, basis, explain = false } = options;
  const { callout: answer } = await run(CalloutDocument, { text, note, basis: BASES[basis], explain });
  if (options.json) {
    terminal.write(json(withSchemaNames(answer)));
    return answer.__typename === 'Refusal' ? EXIT.badInput : EXIT.passed;
  }
  if (answer.__typename === 'Refusal') {
    // Our own conventions are nothing that the reader could look up.
    const { clause } = answer;
    const source = clause && !clause.id.startsWith(`${conventions.id}/`) ? [`See ${clause.citation}.`] : [];
    terminal.warn(paragraphs([[refusalText(answer), ...source]]));
    return EXIT.badInput;
  }
  const notices = answer.notices.map(({ message }) => message);
  const clauses = 'clauses' in answer ? answer.clauses.map(({ citation, title }) => `${citation}: ${title}`) : [];
  terminal.write(
    paragraphs([
      ...limitsText(answer),
      titled('Notices', notices),
      ...(explain ? explanation(answer) : []),
      titled('Clauses', clauses),
    ]),
  );
  return EXIT.passed;
}
