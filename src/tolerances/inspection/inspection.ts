import type { GeneralNote } from '../../notation/general-note.ts';
import { MAX_CHARACTERISTICS } from '../../support/input-limits.ts';
import { Refusal } from '../../trace/refusal.ts';
import { answerNote } from '../general/note.ts';
import { type Characteristic, type CharacteristicInput, inspectCharacteristic } from './characteristic.ts';
import { drawingWith } from './drawing.ts';

export interface Inspection {
  readonly note?: GeneralNote;
  readonly characteristics: readonly Characteristic[];
}

export function inspect(
  noteText: string | null | undefined,
  inputs: readonly CharacteristicInput[],
  inTurn: (work: () => Characteristic) => Characteristic | undefined = (work) => work(),
): Inspection | Refusal {
  if (inputs.length > MAX_CHARACTERISTICS) {
    return new Refusal(
      'OUT_OF_SCOPE',
      `There are ${inputs.length} characteristics; the limit is ${MAX_CHARACTERISTICS}.`,
    );
  }
  const note = noteText?.trim() ? answerNote(noteText) : undefined;
  if (note instanceof Refusal) return note;
  const drawing = drawingWith(note);
  const characteristics = inputs.flatMap((given) => inTurn(() => inspectCharacteristic(given, drawing)) ?? []);
  return { note, characteristics };
}
