import type { CharacteristicInput } from '../../inspection/input.ts';
import type { JudgedCharacteristic } from '../../inspection/judged.ts';
import type { InspectionFile } from '../../inspection/model.ts';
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

const POINTS_A_TEXT = 10;

/** Charges for the review of a file's titles, remarks and other worksheets, which goes word by word. */
export function chargeSkipped(meter: Meter, { skipped, characteristics }: InspectionFile): void {
  const charge = (text: string): void => meter.charge(text ? POINTS_A_TEXT + text.length / 2 : 0);
  for (const { kind, cells, table } of skipped) {
    if (table) chargeSkipped(meter, table);
    const [heading = ''] = cells;
    const isColumn = kind === 'REMARK_COLUMN' || kind === 'LABEL_COLUMN';
    const texts = isColumn ? new Set(characteristics.map(({ extra }) => extra?.[heading] ?? '')) : cells;
    for (const text of texts) if (kind !== 'LABEL_COLUMN' || /\p{L}/u.test(text)) charge(text);
  }
}
