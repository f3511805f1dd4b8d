import { type Basis, codesOf, SIDES } from '../../data/codes.ts';
import { plan } from '../../data/iso-261/tables.ts';
import { covers } from '../../data/table.ts';
import { type Designation, designationText, hasClasses } from '../../notation/designation.ts';
import { readClass } from '../../notation/grammar/thread-class.ts';
import type { Classes } from '../../notation/thread-class.ts';
import { mm } from '../../trace/quantity.ts';
import { unlessRefused } from '../../trace/refusal.ts';
import type { Size } from './profile.ts';
import { nearestClasses } from './sides.ts';
import { PROFILES, resolveSize } from './size.ts';

const NEAREST = 3;

function nearest(numbers: number[], wanted: number): number[] {
  return [...new Set(numbers)].sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted)).slice(0, NEAREST);
}

/** The pitches of the ISO 261 plan where it lists the diameter, else those of the family's table. */
function usualPitches({ family, diameter }: Pick<Designation, 'family' | 'diameter'>): number[] {
  const planned = family === 'METRIC' ? plan.rows.filter(({ cells }) => cells.d_mm === diameter) : [];
  if (planned.length) return planned.map(({ cells }) => cells.pitch as number);
  return PROFILES[family].pitchTable.rows.filter((row) => covers(row, diameter)).map(({ pitch }) => pitch as number);
}

function* withNearestClasses(written: Designation, size: Size): Generator<string> {
  const assumed = hasClasses(written) ? null : size.profile.assumedClasses(size, written, null).classes;
  let fits: Classes[] = [{}];
  for (const side of codesOf(SIDES)) {
    const wanted = assumed ? readClass(assumed[side], side) : written.classes[side];
    if (!wanted) continue;
    const classes = nearestClasses(side, wanted, size, NEAREST);
    fits = fits.flatMap((fit) => classes.map((threadClass) => ({ ...fit, [side]: threadClass })));
  }
  for (const classes of fits) yield designationText({ ...written, pitch: mm(size.P), classes, group: undefined });
}

/** Designations close to a refused one, the closest first. Not all of them need work. */
export function* alternatives(written: Designation, basis: Basis): Generator<string> {
  const size = unlessRefused(() => resolveSize(written, basis));
  if (size) yield* withNearestClasses(written, size);
  const wanted = written.pitch ?? written.pitchOrLength ?? written.diameter / 6;
  if (written.lead) {
    const starts = Math.max(1, Math.round(written.lead / wanted));
    yield designationText({ ...written, lead: Number((starts * wanted).toFixed(6)) });
  }
  // "Tr20x8x4" and "Tr40x14" often give the lead of a multi-start thread.
  for (const pitch of written.screwLength
    ? [written.screwLength]
    : written.family === 'METRIC'
      ? []
      : usualPitches(written).toReversed()) {
    if (!written.lead && pitch < wanted && wanted % pitch === 0)
      yield designationText({ ...written, lead: wanted, pitch });
  }
  const ends = PROFILES[written.family].pitchTable.rows.flatMap(({ over, upTo }) => [
    Math.ceil(over ?? 0),
    Math.floor(upTo ?? 0),
  ]);
  const diameters = usualPitches(written).length ? [written.diameter] : nearest(ends, written.diameter);
  for (const classes of [written.classes, {}]) {
    for (const diameter of diameters) {
      for (const pitch of nearest(usualPitches({ ...written, diameter }), wanted)) {
        yield designationText({ ...written, diameter, pitch, lead: undefined, classes, group: undefined });
      }
    }
  }
}
