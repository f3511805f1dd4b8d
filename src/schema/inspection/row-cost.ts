import type { CharacteristicInput } from '../../inspection/input.ts';
import type { JudgedCharacteristic } from '../../inspection/judged.ts';
import { MAX_CHARACTERISTICS } from '../../support/input-limits.ts';
import type { Meter } from '../cost.ts';

/** A sheet over its own limit is refused by its field, in its own words, and so costs nothing. */
export function rowsOf({ characteristics = [] }: { characteristics?: unknown }): readonly CharacteristicInput[] {
  const rows = characteristics as readonly CharacteristicInput[];
  return rows.length > MAX_CHARACTERISTICS ? [] : rows;
}

/** Charges each row by what it turns out to be. Rows that are alike share one parse and one calculation. */
export function chargeRows(meter: Meter): (row: JudgedCharacteristic) => void {
  const seen = new Set<string>();
  return ({ given, worst: { specification, refusal } }) => {
    const { thread, fit } = specification?.requirement ?? {};
    const calculation = Math.min(given.callout.length, 200) / 2 + (thread || refusal ? 60 : fit ? 30 : 10);
    const further = Math.max(0, given.measurements.length - 1);
    meter.charge(2 * further + (seen.has(given.callout) ? 0 : Math.ceil(calculation)));
    seen.add(given.callout);
  };
}
