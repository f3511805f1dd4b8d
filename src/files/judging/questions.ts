import type { LengthUnit } from '../../data/codes.ts';
import { MM_PER_INCH } from '../../data/units.ts';
import type { Characteristic, InspectionFile, Measurement } from '../../inspection/model.ts';
import type { CharacteristicInput } from '../../operations/generated/schema.ts';
import { MAX_READINGS, MAX_TEXT_LENGTH } from '../../support/input-limits.ts';

/** Where the answer for a reading is: the index of its input, of its rival's, and of its values among the input's. */
export interface Asked {
  readonly input: number;
  readonly rival?: number;
  readonly values: readonly number[];
}

export interface Questions {
  /** The drawing's. */
  readonly unit: LengthUnit;
  /** For `Query.inspect`. */
  readonly inputs: readonly CharacteristicInput[];
  /** For each reading of each characteristic, or once where it has none. Undefined for what cannot be judged. */
  readonly asked: readonly (readonly (Asked | undefined)[])[];
}

const MM_PER = { MM: 1, INCH: MM_PER_INCH } as const;

export function readingsOrNone({ measurements }: Characteristic): readonly Measurement[] {
  return measurements.length > 0 ? measurements : [{}];
}

/** One value, or the two ends of a range, in the unit of the row. */
export function valuesOf({ value, upTo, unit }: Measurement, rowUnit: LengthUnit): number[] {
  const values = [value, upTo].filter((end) => end !== undefined);
  return !unit || unit === rowUnit
    ? values
    : values.map((end) => Number(((end * MM_PER[unit]) / MM_PER[rowUnit]).toFixed(10)));
}

/** The unit that the whole file states, if it states just one. */
function fileUnit({ characteristics }: InspectionFile): LengthUnit | undefined {
  const lengths = characteristics.filter(
    ({ limits, problem }) => !problem && (!limits || /SIZE|GEOMETRIC/.test(limits.kind)),
  );
  const units = new Set(lengths.map(({ unit }) => unit));
  return units.size === 1 ? [...units][0] : undefined;
}

function inputOf(
  characteristic: Characteristic,
  { callout = characteristic.callout, limits }: Pick<Partial<Characteristic>, 'callout' | 'limits'>,
  drawing: LengthUnit,
): CharacteristicInput {
  const { unit, diameter, part, partName, lengthMm, isLengthBare } = characteristic;
  if (limits) return { callout: callout.slice(0, MAX_TEXT_LENGTH), limits, unit };
  return {
    callout,
    unit,
    diameter,
    part,
    partName,
    lengthMm: lengthMm && isLengthBare ? Number((lengthMm * MM_PER[drawing]).toFixed(10)) : lengthMm,
  };
}

/** The readings of a characteristic share an input, as far as they share a bonus. */
export function questionsOf(file: InspectionFile, chosenUnit?: LengthUnit): Questions {
  const unit = chosenUnit ?? fileUnit(file) ?? 'MM';
  const inputs: CharacteristicInput[] = [];
  const asked = file.characteristics.map((characteristic) => {
    const groups = new Map<string, { input: number; rival?: number; readings: number[] }>();
    return readingsOrNone(characteristic).map((reading): Asked | undefined => {
      if (characteristic.problem || reading.problem) return undefined;
      const [{ accepted, bonus }, values] = [reading, valuesOf(reading, characteristic.unit ?? unit)];
      // The API refuses a whole input for one value that cannot be, so those stand apart.
      const key = `${accepted} ${bonus} ${Math.sign(values[0] ?? Number.NaN)}`;
      let group = groups.get(key);
      if (!group || group.readings.length + values.length > MAX_READINGS) {
        const readings: number[] = [];
        const measured = values.length > 0 ? { readings, bonus } : { accepted };
        const ask = (way: Parameters<typeof inputOf>[1]): number =>
          inputs.push({ ...inputOf(characteristic, way, unit), ...measured }) - 1;
        const { rival } = characteristic;
        group = {
          input: ask(characteristic),
          rival: rival && accepted === undefined ? ask(rival) : undefined,
          readings,
        };
        groups.set(key, group);
      }
      const { input, rival, readings } = group;
      return { input, rival, values: values.map((value) => readings.push(value) - 1) };
    });
  });
  return { unit, inputs, asked };
}

/** Splits inputs so that no request has more than so many, or more readings. There is always one batch. */
export function batchesOf(
  inputs: readonly CharacteristicInput[],
  most = { inputs: 500, readings: 5000 },
): CharacteristicInput[][] {
  const batches: CharacteristicInput[][] = [[]];
  let readings = 0;
  for (const input of inputs) {
    const count = input.readings?.length ?? 0;
    const size = batches.at(-1)?.length ?? 0;
    if (size > 0 && (size >= most.inputs || readings + count > most.readings)) {
      batches.push([]);
      readings = 0;
    }
    batches.at(-1)?.push(input);
    readings += count;
  }
  return batches;
}
