import type { Feature, PartName } from '../data/codes.ts';
import type { Unit } from '../data/units.ts';
import type { Decision } from '../rules/engine/decide.ts';
import type { NamesakeForm } from '../rules/toltrace/inch-readings.ts';
import type { Designation } from './designation.ts';
import type { FitClass } from './fit-callout.ts';

/** A number as it is written. With no unit, it has that of its part. */
export interface Amount {
  readonly value: number;
  readonly unit?: Unit;
  readonly decimals: number | 'fraction';
}

/** Each pair is in written order. */
export type OwnTolerance =
  | { readonly form: 'deviations'; readonly pair: readonly [Amount, Amount] }
  | { readonly form: 'limits'; readonly pair: readonly [Amount, Amount] }
  /** The nominal is the one limit. `excluded` is for < and >. */
  | { readonly form: 'max' | 'min'; readonly excluded: boolean };

export interface Dimension {
  readonly kind: 'SIZE' | 'EDGE' | 'ANGLE';
  readonly nominal: Amount;
  readonly own?: OwnTolerance;
  readonly mark?: 'DIAMETER' | 'SHAPE' | 'RADIUS' | 'CHAMFER';
  /** Of a chamfer's angle: the chamfer's size. */
  readonly shorterSide?: Amount;
}

export interface ClassedZone {
  readonly fitClass: FitClass;
  /** Deviations or limits written beside the class. */
  readonly stated?: OwnTolerance;
}

/** A hole or a shaft. Those of a pair share their zones. */
export interface ClassedSize {
  readonly kind: 'FIT';
  readonly nominal: Amount;
  readonly side: 'hole' | 'shaft';
  readonly zones: { readonly hole?: ClassedZone; readonly shaft?: ClassedZone };
}

export interface Geometric {
  readonly kind: 'GEOMETRIC';
  readonly feature: Feature;
  readonly symbol: boolean;
  /** How much of a tolerance frame stands round the number. */
  readonly frame: 'cells' | 'datums' | 'none';
  /** A tolerance marked as one: "max 0.05". */
  readonly own?: Amount;
  /** A plain number, which the rules must tell from a length. */
  readonly number?: Amount;
  /** The size whose tolerance bounds circularity or parallelism. */
  readonly size?: Dimension | ClassedSize;
  /** At Ⓜ or Ⓛ. */
  readonly takesBonus: boolean;
}

export interface Roughness {
  readonly kind: 'ROUGHNESS';
  readonly parameter: string;
  readonly nominal: Amount;
  readonly own: OwnTolerance;
}

export interface ThreadCallout {
  readonly kind: 'THREAD';
  readonly designation: Designation;
}

export type Demand = ThreadCallout | ClassedSize | Dimension | Geometric | Roughness;

/** Text that is a thread on some drawings and a size on others. The drawing's unit decides. */
export interface Namesake {
  readonly written: NamesakeForm;
  readonly number: number;
  /** A sentence that says how to write it beyond doubt. */
  readonly other: string;
  readonly guesses: readonly string[];
}

/** One thing that a callout asks for. */
export interface Part {
  readonly namesake?: Namesake;
  readonly demand: Demand;
  /** The user's own characters. */
  readonly text: string;
  readonly name?: PartName;
  readonly reference?: boolean;
}

export interface Callout {
  /** In written order; at least one. */
  readonly parts: readonly Part[];
  readonly count?: number;
  /** What follows the first feature, such as "THRU" or "↧12". */
  readonly tail?: string;
  /** From "L=50": the length that picks the row of a general tolerance. */
  readonly length?: Amount;
  readonly envelope: boolean;
  /** How the rules settled text with two readings. */
  readonly decisions: readonly Decision[];
}

export function amountsIn(own: OwnTolerance | undefined): readonly Amount[] {
  return own && 'pair' in own ? own.pair : [];
}

/** The unit of length that is written in a part, if one is. */
export function writtenUnit(demand: Demand): Unit | undefined {
  if (demand.kind === 'THREAD' || demand.kind === 'ROUGHNESS' || demand.kind === 'ANGLE') return undefined;
  if (demand.kind === 'GEOMETRIC')
    return (demand.own ?? demand.number)?.unit ?? (demand.size && writtenUnit(demand.size));
  const others = amountsIn(demand.kind === 'FIT' ? demand.zones[demand.side]?.stated : demand.own);
  return demand.nominal.unit ?? others.find(({ unit }) => unit === 'mm' || unit === 'in')?.unit;
}
