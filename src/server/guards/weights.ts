import type { Side } from '../../data/codes.ts';
import { clauses, standards, tables } from '../../data/index.ts';
import { rules } from '../../rules/index.ts';
import { MAX_CHARACTERISTICS, MAX_DESIGNATIONS } from '../../support/input-limits.ts';
import type { CharacteristicInput } from '../../tolerances/inspection/row.ts';
import { auditedTableIds } from '../../tolerances/threads/audit.ts';
import { PROFILES } from '../../tolerances/threads/size.ts';

/** The arguments of the query field that a field stands under. */
export interface RootArguments {
  readonly table?: string;
  readonly designations?: readonly string[];
  readonly characteristics?: readonly CharacteristicInput[];
}

export type Amount = number | ((args: RootArguments) => number);

/** In points. A plain value costs one, which is about a microsecond or CHARACTERS_A_POINT characters. */
export interface Weight {
  /** The length of a list. A list of objects that its resolver finds in a turn can be charged then. */
  readonly items?: Amount | 'as found';
  /** For the calculation behind the field, or for its long text. */
  readonly work?: Amount;
  /** The same, for each item of a list. */
  readonly each?: number;
  /** Fields of different cases are never both filled, so only the heaviest case counts. */
  readonly case?: string;
}

export const CHARACTERS_A_POINT = 20;

/** Query fields that only look things up. What they return is weighed as it really is. */
export const LOOK_UPS: ReadonlySet<string> = new Set([
  '__schema',
  '__type',
  'clause',
  'metricSizes',
  'rule',
  'rules',
  'standards',
  'table',
  'threadSizeRanges',
]);

/** Where a calculation leads into the catalogue, a field weighs as it does for the heaviest of these. */
export const CATALOGUE: Readonly<Record<string, readonly object[]>> = {
  Clause: clauses,
  Rule: rules,
  Standard: standards,
  Table: tables,
};

/** A batch over its own limit is refused by its field, in its own words, and so costs nothing. */
function accepted<Item>(items: readonly Item[] = [], most: number): readonly Item[] {
  return items.length > most ? [] : items;
}

function auditedCells({ table }: RootArguments): number {
  const audited = tables.filter(({ id }) => (table ? id === table : auditedTableIds.includes(id)));
  return audited.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
}

function mostClasses(side: Side): number {
  return Math.max(...Object.values(PROFILES).map(({ candidateClasses }) => candidateClasses[side].length));
}

function meanReadings({ characteristics }: RootArguments): number {
  const rows = accepted(characteristics, MAX_CHARACTERISTICS);
  return rows.reduce((sum, row) => sum + (row.readings?.length ?? 1), 0) / Math.max(rows.length, 1);
}

function echoOf(key: 'id' | 'callout'): Amount {
  return ({ characteristics }) => {
    const rows = accepted(characteristics, MAX_CHARACTERISTICS);
    // A character can take three bytes.
    const bytes = rows.reduce((sum, row) => sum + 3 * (row[key]?.length ?? 0), 0);
    return bytes / Math.max(rows.length, 1) / CHARACTERS_A_POINT;
  };
}

/**
 * By "Type.field", or by "*.field" for every type that has no entry of its own. A list has its greatest length, except
 * that one inside a list has the greatest mean. test/server/cost.test.ts holds these against real answers.
 */
export const WEIGHTS: Readonly<Record<string, Weight>> = {
  'Query.thread': { work: 300 },
  'Query.threadFrom': { work: 300 },
  'Query.callout': { work: 300 },
  'Query.fit': { work: 100 },
  'Query.classAdvice': { work: 300 },
  'Query.audit': { items: auditedCells, work: 1_000 },
  'Query.threads': { items: ({ designations }) => accepted(designations, MAX_DESIGNATIONS).length, each: 20 },
  'Query.inspect': { work: ({ characteristics }) => 10 * accepted(characteristics, MAX_CHARACTERISTICS).length },

  'Inspection.characteristics': {
    items: ({ characteristics }) => accepted(characteristics, MAX_CHARACTERISTICS).length,
  },
  'InspectionTotals.*': { work: 200 },
  'Characteristic.limits': { case: 'size' },
  'Characteristic.margin': { case: 'size' },
  'Characteristic.thread': { case: 'size' },
  'Characteristic.fit': { case: 'size' },
  'Characteristic.angleLimits': { case: 'angle' },
  'Characteristic.angleMargin': { case: 'angle' },
  'Characteristic.refusal': { case: 'refused' },
  'Characteristic.id': { work: echoOf('id') },
  'Characteristic.label': { work: echoOf('id') },
  'Characteristic.parts': { items: 'as found' },
  'Characteristic.readings': { items: meanReadings },
  'Characteristic.callout': { work: echoOf('callout') },
  'Characteristic.clauses': { items: 7, work: 3 },
  'Characteristic.decisions': { items: 10, work: 5 },
  'Characteristic.notices': { items: 'as found', work: 8 },
  'GeneralTolerances.*': { work: 30 },

  'Thread.clauses': { items: 24, work: 80 },
  'Thread.decisions': { items: 40, work: 80 },
  'Thread.notices': { items: 'as found', work: 30 },
  'Thread.recommended': { work: 250 },
  'Thread.overWires': { work: 350 },
  'Thread.tapDrill': { work: 40 },
  'Thread.rootContour': { work: 40 },
  'Thread.profile': { work: 20 },
  'Thread.leadAngle': { work: 10 },
  'ThreadFit.*': { work: 10 },
  'ThreadProfile.flankAngles': { items: 2 },
  'ThreadSide.coating': { work: 60 },
  'ThreadSide.maxCoating': { work: 15 },
  'ThreadSide.*': { work: 3 },
  'Coating.nearestPosition': { work: 900 },
  'Coating.nearestSide': { work: 900 },
  'OverWires.pitchDiameter': { work: 200 },
  'ThreadClasses.internal': { items: mostClasses('INTERNAL'), each: 100 },
  'ThreadClasses.external': { items: mostClasses('EXTERNAL'), each: 100 },
  'ClassAdvice.internal': { items: 4 },
  'ClassAdvice.external': { items: 4 },
  'ClassAdvice.notices': { items: 'as found', work: 30 },
  'ClassAdvice.decisions': { items: 20 },
  'ClassRecommendation.thread': { work: 300 },
  'Fit.clauses': { items: 12, work: 20 },
  'Fit.decisions': { items: 16, work: 20 },

  'Length.byFormula': { work: 40 },
  'Step.text': { work: 4 },
  'Step.inputs': { items: 2 },
  'Decision.question': { work: 2 },
  'Decision.verdicts': { items: 7 },
  'Verdict.conditions': { items: 2 },
  'ConditionCheck.text': { work: 2 },
  'ConditionCheck.expected': { work: 2 },
  'Refusal.decisions': { items: 3 },
  'Refusal.suggestions': { items: 4, work: 6 },
  'TableRow.values': { items: Math.max(...tables.map(({ columns }) => columns.length)) },

  '*.steps': { items: 36, each: 4 },
  '*.clauses': { items: 12, work: 10 },
  '*.decisions': { items: 10, work: 10 },
  '*.notices': { items: 6, work: 30 },
  'Notice.message': { work: 10 },
  'Refusal.message': { work: 10 },
};

export function weightOf(type: string, field: string): Weight {
  return WEIGHTS[`${type}.${field}`] ?? WEIGHTS[`*.${field}`] ?? WEIGHTS[`${type}.*`] ?? {};
}
