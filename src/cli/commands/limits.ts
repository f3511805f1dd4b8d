import { run } from '../../schema/run.ts';
import { refusalText } from '../../sheet/report.ts';
import { paragraphs } from '../../sheet/text-table.ts';
import { explanation, titled } from '../explanation.ts';
import { type Basis, CalloutDocument } from '../generated/operations.ts';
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

export async function limits(text: string, options: LimitsOptions, terminal: Terminal): Promise<ExitCode> {
  const { note, basis, explain = false } = options;
  const { callout: answer } = await run(CalloutDocument, { text, note, basis: BASES[basis], explain });
  if (options.json) {
    terminal.write(json(answer));
    return answer.__typename === 'Refusal' ? EXIT.badInput : EXIT.passed;
  }
  if (answer.__typename === 'Refusal') {
    terminal.warn(
      paragraphs([
        [
          refusalText(answer),
          ...(answer.clause && answer.clause.citation !== 'toltrace' ? [`See ${answer.clause.citation}.`] : []),
        ],
      ]),
    );
    return EXIT.badInput;
  }
  const notices = 'notices' in answer ? answer.notices.map(({ message }) => message) : [];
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
