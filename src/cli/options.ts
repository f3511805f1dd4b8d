import { Option } from 'commander';
import type { LengthUnit } from '../operations/generated/schema.ts';

export const NOTE = [
  '-n, --note <note>',
  'the general tolerances of the title block, such as "ISO 2768-mK" or ".XX ±.01"',
] as const;

export const UNITS = { mm: 'MM', in: 'INCH', inch: 'INCH' } as const satisfies Record<string, LengthUnit>;

export function unitOption(): Option {
  return new Option('-u, --unit <unit>', 'the unit of the drawing; mm unless given').choices(Object.keys(UNITS));
}
