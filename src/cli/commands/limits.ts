import { conventions } from '../../data/toltrace/standard.ts';
import type { Basis } from '../../operations/generated/schema.ts';
import { run } from '../../schema/run.ts';
import { paragraphs, refusalText, titled } from '../../support/text-table.ts';
import { explanation } from '../explanation.ts';
import {
  CalloutDocument,
  CalloutPartsDocument,
  type CalloutPartsQuery,
  type CalloutPartsQueryVariables,
  type CalloutQuery,
  type RefusedFragment,
} from '../generated/operations.ts';
import { limitsText, SCALES, type Scale } from '../limits-text.ts';
import { UNITS } from '../options.ts';
import { EXIT, type ExitCode, json, type Terminal } from '../terminal.ts';

export const BASES = {
  'table-first': 'TABLE_FIRST',
  'table-only': 'TABLE_ONLY',
  formula: 'FORMULA',
} as const satisfies Record<string, Basis>;

export interface LimitsOptions {
  readonly note?: string;
  readonly unit?: keyof typeof UNITS;
  readonly basis: keyof typeof BASES;
  readonly explain?: boolean;
  readonly json?: boolean;
}

/** Undoes the alias that the operation needs for the kind of a fit. */
function withSchemaNames(answer: CalloutQuery['callout']): object {
  return Object.fromEntries(Object.entries(answer).map(([key, value]) => [key === 'fitKind' ? 'kind' : key, value]));
}

type Part = Extract<
  CalloutPartsQuery['inspect'],
  { __typename: 'Inspection' }
>['characteristics'][number]['parts'][number];

/** None where the answer says all: a simple callout, a hole and shaft pair, or a note. */
async function severalParts(variables: CalloutPartsQueryVariables): Promise<Part[]> {
  const { inspect } = await run(CalloutPartsDocument, variables);
  const parts = (inspect.__typename === 'Inspection' && inspect.characteristics[0]?.parts) || [];
  return parts.filter(({ partName }, at) => at !== 1 || partName !== 'SHAFT').length > 1 ? parts : [];
}

function partText(part: Part, at: number, scale: Scale): string[][] {
  const title = `Part ${at + 1}: `;
  if (part.refusal) return [[title + part.callout, refusalText(part.refusal)]];
  const [[heading = '', ...more] = [], ...tables] = limitsText(part.thread ?? part, scale);
  return [[title + heading, ...more], ...tables];
}

function refusalLines(text: string, refusal: RefusedFragment): string[] {
  const { clause, place } = refusal;
  const isPart = place && place.end - place.start < text.length;
  const pointer = isPart
    ? [`  ${text}`, `  ${' '.repeat(place.start)}${'^'.repeat(place.end - place.start || 1)}`]
    : [];
  // Our own conventions are nothing that the reader could look up.
  const source = clause && !clause.id.startsWith(`${conventions.id}/`) ? [`See ${clause.citation}.`] : [];
  return [refusalText(refusal), ...pointer, ...source];
}

export async function limits(text: string, options: LimitsOptions, terminal: Terminal): Promise<ExitCode> {
  const { note, basis, explain = false } = options;
  const variables = { text, note, explain, unit: UNITS[options.unit ?? 'mm'] };
  const { callout: answer } = await run(CalloutDocument, { ...variables, basis: BASES[basis] });
  // Every part that the answer leaves out has this notice.
  const mayHaveParts = answer.__typename !== 'Refusal' && answer.notices.some(({ code }) => code === 'INPUT_NOT_USED');
  const parts = mayHaveParts ? await severalParts(variables) : [];
  if (options.json) {
    terminal.write(json({ ...withSchemaNames(answer), ...(parts.length ? { parts } : {}) }));
    return answer.__typename === 'Refusal' ? EXIT.badInput : EXIT.passed;
  }
  if (answer.__typename === 'Refusal') {
    terminal.warn(paragraphs([refusalLines(text, answer)]));
    return EXIT.badInput;
  }
  const scale = SCALES[variables.unit];
  const shown = answer.__typename === 'Fit' && answer.hole && answer.shaft ? 2 : 1;
  const notices = [answer, ...parts].flatMap((one) => one.notices.map(({ message }) => message));
  const clauses = [answer, ...parts].flatMap((one) => ('clauses' in one ? one.clauses : []));
  terminal.write(
    paragraphs([
      ...limitsText(answer, scale),
      ...parts.flatMap((part, at) => (at < shown ? [] : partText(part, at, scale))),
      titled('Notices', [...new Set(notices)]),
      ...(explain ? explanation(answer) : []),
      titled('Clauses', [...new Set(clauses.map(({ citation, title }) => `${citation}: ${title}`))]),
    ]),
  );
  return EXIT.passed;
}
