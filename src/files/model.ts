import type { LengthUnit, PartName } from '../data/codes.ts';

/** What every reader makes of a file. It says what the file says, and judges nothing. */
export interface InspectionFile {
  /** As a report names it, such as "QIF 3 results". */
  readonly format: string;
  /** Facts of the whole file, such as its part number, by their names. */
  readonly facts?: Readonly<Record<string, string>>;
  /** How the file was read, where that took a choice. One sentence each. */
  readonly notices: readonly string[];
  /** How each column of a table was read. */
  readonly columns?: readonly ColumnReading[];
  /** What was left unread and may be further readings. With any, the inspection is not complete. */
  readonly unread?: readonly string[];
  /** The keys of every `extra`, in the order of the report. */
  readonly extraColumns: readonly string[];
  readonly characteristics: readonly FileCharacteristic[];
}

export interface ColumnReading {
  readonly heading: string;
  /** A role that `--column` takes, or "unknown". */
  readonly role: string;
  /** The role in words, with what was settled from the column's values. */
  readonly readAs: string;
}

export type Diameter = 'MAJOR' | 'PITCH' | 'MINOR';
export type Verdict = 'PASS' | 'FAIL';

/** Limits that the file gives as numbers: never deviations. With neither min nor max, nothing is toleranced. */
export interface FileLimits {
  /** A SIZE or GEOMETRIC is in the characteristic's `unit`, an ANGLE in degrees, a ROUGHNESS in µm, a NUMBER in `unitName`. */
  readonly kind: 'SIZE' | 'ANGLE' | 'GEOMETRIC' | 'ROUGHNESS' | 'NUMBER';
  readonly basic?: number;
  readonly min?: number;
  readonly max?: number;
  /** Of a NUMBER, such as "N", "HRC" or "cm". */
  readonly unitName?: string;
  /** Ⓜ or Ⓛ. */
  readonly materialCondition?: 'MAXIMUM' | 'LEAST';
}

export interface FileCharacteristic {
  /** Where the file has it, to open a message: "Row 12", "Line 40", "Item 17". */
  readonly place: string;
  /** The row or line in that place, from 1. */
  readonly row?: number;
  /** The balloon number or another label. */
  readonly id?: string;
  /** What the drawing says. Beside `limits`, or with only accepted readings, it is any text that names the characteristic. */
  readonly callout: string;
  readonly limits?: FileLimits;
  /** Another way to read the requirement. A reading gets a verdict only where both ways agree; a callout counts only if it has a tolerance of its own. */
  readonly rival?: { readonly callout?: string; readonly limits?: FileLimits; readonly doubt: string };
  /** Of lengths in the limits, readings and bonus. Absent where the file states none: the report then says which it assumed. */
  readonly unit?: LengthUnit;
  readonly diameter?: Diameter;
  readonly part?: number;
  readonly partName?: PartName;
  readonly lengthMm?: number;
  /** Whether that length stands with no unit, and so is in inches on an inch drawing. */
  readonly isLengthBare?: boolean;
  /** In the order of the samples. Empty if nothing was measured. */
  readonly readings: readonly FileReading[];
  /** Why no reading can be judged: a sentence with the cause and the mend. */
  readonly problem?: string;
  /** Why the general note may not stand in for a tolerance that the callout lacks. */
  readonly barsNote?: string;
  /** The general tolerances that the file names for it. A note of another class may not stand in. */
  readonly note?: string;
  /** The file's own verdict on all the readings together. */
  readonly verdict?: Verdict;
  readonly notices?: readonly string[];
  /** Text that is only carried into the report. */
  readonly extra?: Readonly<Record<string, string>>;
}

/** One of `value`, `accepted` and `problem` is given; with none, the sample was not measured. */
export interface FileReading {
  /** Names the workpiece or the place on it. Reports show it where a characteristic has several readings. */
  readonly sample?: string;
  /** Where it differs from the characteristic's. */
  readonly place?: string;
  readonly row?: number;
  readonly value?: number;
  /** The upper end of a range that starts at `value`. Both ends must conform. */
  readonly upTo?: number;
  /** Of a length that is written with a unit, where the characteristic has none. */
  readonly unit?: LengthUnit;
  /** What a unit written beside the value says that it is. A callout of another quantity is refused. */
  readonly quantity?: 'LENGTH' | 'ANGLE' | 'ROUGHNESS';
  /** A gauge's or an inspector's yes or no, in place of a value. */
  readonly accepted?: boolean;
  /** At Ⓜ or Ⓛ, after any cap that the file sets. */
  readonly bonus?: number;
  /** The file's own verdict. It changes no outcome; a report says where it differs. */
  readonly verdict?: Verdict;
  /** Why this reading cannot be judged. */
  readonly problem?: string;
  readonly notices?: readonly string[];
  /** Laid over the characteristic's. */
  readonly extra?: Readonly<Record<string, string>>;
}
