import type { LengthUnit } from '../data/codes.ts';
import type { GeneralNote } from '../notation/general-note.ts';
import { MAX_CHARACTERISTICS, MAX_READINGS_IN_ALL } from '../support/input-limits.ts';
import { Refusal } from '../trace/refusal.ts';
import { type Characteristic, inspectCharacteristic } from './characteristic.ts';
import { drawingNote, drawingWith } from './drawing.ts';
import type { CharacteristicInput } from './input.ts';

export interface Inspection {
  readonly note?: GeneralNote;
  readonly unit: LengthUnit;
  readonly characteristics: readonly Characteristic[];
}

export function tooMany(inputs: readonly CharacteristicInput[]): Refusal | undefined {
  const readings = inputs.reduce((sum, row) => sum + (row.readings?.length ?? 0), 0);
  const [count, name, most] =
    inputs.length > MAX_CHARACTERISTICS
      ? [inputs.length, 'characteristics', MAX_CHARACTERISTICS]
      : [readings, 'readings', MAX_READINGS_IN_ALL];
  return count > most ? new Refusal('OUT_OF_SCOPE', `There are ${count} ${name}; the limit is ${most}.`) : undefined;
}

export function inspect(
  noteText: string | null | undefined,
  unit: LengthUnit,
  inputs: readonly CharacteristicInput[],
  onRow?: (row: Characteristic) => void,
): Inspection | Refusal {
  const note = tooMany(inputs) ?? drawingNote(noteText, unit);
  if (note instanceof Refusal) return note;
  const drawing = drawingWith(note, unit);
  return {
    note,
    unit,
    characteristics: inputs.map((given) => {
      const row = inspectCharacteristic(given, drawing);
      onRow?.(row);
      return row;
    }),
  };
}
