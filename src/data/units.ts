export type Unit = 'mm' | 'µm' | 'in' | 'µin' | '°' | '′' | 'mm²' | '';

/**
 * Values are held in base units, so that sums and comparisons are exact: nanometres for lengths,
 * and for angles a unit in which both a millionth of a degree and a second of arc are whole.
 */
export const BASE_UNITS_PER: Readonly<Record<Unit, number>> = {
  mm: 1_000_000,
  µm: 1_000,
  in: 25_400_000,
  µin: 25.4,
  '°': 36_000_000,
  '′': 600_000,
  'mm²': 1_000_000,
  '': 1_000_000,
};

export const MM_PER_INCH: number = BASE_UNITS_PER.in / BASE_UNITS_PER.mm;

export function isLength(unit: Unit): boolean {
  return unit === 'mm' || unit === 'µm' || unit === 'in' || unit === 'µin';
}
