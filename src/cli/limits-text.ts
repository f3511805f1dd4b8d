import { decimal, type TextColumn, textTable } from '../support/text-table.ts';
import type {
  CalloutQuery,
  CharacteristicAnswerFragment,
  FitAnswerFragment,
  NoteAnswerFragment,
  SideLimitsFragment,
  SizeFragment,
  SizeLimitsFragment,
  ThreadAnswerFragment,
} from './generated/operations.ts';

export type Answer = Exclude<CalloutQuery['callout'], { __typename: 'Refusal' }>;

type Row = readonly [label: string, limits: SizeLimitsFragment];
type Blocks = string[][];

function figure(heading: string, key: Exclude<keyof SizeLimitsFragment, '__typename'>): TextColumn<Row> {
  const cell = ([, { [key]: length }]: Row): string =>
    length ? `${key.endsWith('Deviation') && length.mm > 0 ? '+' : ''}${decimal(length.mm)}` : '-';
  return { heading, cell, right: true };
}

function limitsTable(heading: string, rows: readonly Row[]): string[] {
  return textTable<Row>(
    [
      { heading, cell: ([label]) => label },
      figure('Basic', 'basic'),
      figure('Min', 'min'),
      figure('Max', 'max'),
      figure('Tolerance', 'tolerance'),
      figure('Lower dev.', 'lowerDeviation'),
      figure('Upper dev.', 'upperDeviation'),
    ],
    rows,
  );
}

function clearance(name: string, min?: SizeFragment | null, max?: SizeFragment | null): string[] {
  if (!min || !max) return [];
  return [`${name}: ${decimal(min.mm)} to ${decimal(max.mm)}${min.mm < 0 ? ' (negative is interference)' : ''}`];
}

function sideTable(name: string, side?: SideLimitsFragment | null): string[] {
  if (!side) return [];
  const diameters = { Major: side.majorDiameter, Pitch: side.pitchDiameter, Minor: side.minorDiameter };
  return limitsTable(
    `${name} ${side.toleranceClass}`,
    Object.entries(diameters).map(([label, limits]) => [`${label} diameter ${limits.basic.symbol}`, limits]),
  );
}

function threadText({ designation, pitch, internal, external, fit }: ThreadAnswerFragment): Blocks {
  return [
    [`${designation}, pitch ${pitch.mm}. Lengths in mm.`],
    sideTable('Nut', internal),
    sideTable('Bolt', external),
    clearance('Clearance on the pitch diameter', fit?.pitchClearance.min, fit?.pitchClearance.max),
  ];
}

function fitText({ callout, fitKind, hole, shaft, minClearance, maxClearance }: FitAnswerFragment): Blocks {
  const rows = Object.entries({ Hole: hole, Shaft: shaft }).flatMap(([label, limits]): Row[] =>
    limits ? [[label, limits]] : [],
  );
  return [
    [`${callout}${fitKind ? `, ${fitKind.toLowerCase()} fit` : ''}. Lengths in mm.`],
    limitsTable('Part', rows),
    clearance('Clearance', minClearance, maxClearance),
  ];
}

function noteText({ note, linearClass, geometricClass, envelope }: NoteAnswerFragment): Blocks {
  return [
    [note],
    [
      `Class for sizes and angles: ${linearClass ?? 'none'}`,
      `Class for form and position: ${geometricClass ?? 'none'}`,
      `Envelope requirement: ${envelope ? 'yes' : 'no'}`,
    ],
    [`For limits, give a callout: toltrace ${linearClass ? '42' : '"flatness 120"'} --note "${note}"`],
  ];
}

function characteristicText({ callout, kind, governedBy, limits, angleLimits }: CharacteristicAnswerFragment): Blocks {
  const angles = Object.entries({ Basic: angleLimits?.basic, Min: angleLimits?.min, Max: angleLimits?.max });
  const label = kind === 'GEOMETRIC' ? 'Zone' : kind === 'EDGE' ? 'Edge' : 'Size';
  return [
    [limits ? `${callout}. Lengths in mm.` : callout, ...(governedBy ? [governedBy.summary] : [])],
    limits ? limitsTable('Feature', [[label, limits]]) : [],
    textTable(
      angles.map(([heading, angle]) => ({ heading, cell: () => angle?.text ?? '-', right: true })),
      angleLimits ? [angleLimits] : [],
    ),
  ];
}

/** The heading and the tables of an answer. */
export function limitsText(answer: Answer): Blocks {
  switch (answer.__typename) {
    case 'Thread':
      return threadText(answer);
    case 'Fit':
      return fitText(answer);
    case 'GeneralTolerances':
      return noteText(answer);
    case 'Characteristic':
      return characteristicText(answer);
  }
}
