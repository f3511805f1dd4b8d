import type { Characteristic } from '../../inspection/characteristic.ts';
import type { CharacteristicInput } from '../../inspection/input.ts';
import { MAX_CHARACTERISTICS } from '../../support/input-limits.ts';
import { type Amount, CHARACTERS_A_POINT, type Meter } from '../cost.ts';

/** A sheet over its own limit is refused by its field, in its own words, and so costs nothing. */
export function rowsOf({ characteristics = [] }: { characteristics?: unknown }): readonly CharacteristicInput[] {
  const rows = characteristics as readonly CharacteristicInput[];
  return rows.length > MAX_CHARACTERISTICS ? [] : rows;
}

function meanOf(amount: (row: CharacteristicInput) => number): Amount {
  return (args) => rowsOf(args).reduce((sum, row) => sum + amount(row), 0) / Math.max(rowsOf(args).length, 1);
}

export const meanReadings: Amount = meanOf((row) => row.readings?.length ?? 1);

/** For a field that repeats the caller's text, in which a character can take three bytes. */
export function echoOf(key: 'id' | 'callout' | 'unitName'): Amount {
  return meanOf(
    (row) => (3 * ((key === 'unitName' ? row.limits?.unitName : row[key])?.length ?? 0)) / CHARACTERS_A_POINT,
  );
}

/** Charges each row by what it turns out to be. Rows that are alike share one reading and one calculation. */
export function chargeRows(meter: Meter): (row: Characteristic) => void {
  const seen = new Set<string>();
  return ({ given, specification, refusal }) => {
    const { thread, fit } = specification?.requirement ?? {};
    const calculation = Math.min(given.callout.length, 200) / 2 + (thread || refusal ? 60 : fit ? 30 : 10);

    meter.charge(2 * (given.readings?.length ?? 0) + (seen.has(given.callout) ? 0 : Math.ceil(calculation)));
    seen.add(given.callout);
  };
}
