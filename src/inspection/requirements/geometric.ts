import type { Geometric } from '../../notation/callout.ts';
import type { GeneralNote } from '../../notation/general-note.ts';
import { SCHEMES } from '../../rules/common/general-schemes.ts';
import type { Decision } from '../../rules/engine/decide.ts';
import { geometricNumber } from '../../rules/toltrace/frame-readings.ts';
import { writtenFit } from '../../tolerances/fits/fit.ts';
import { generalValue } from '../../tolerances/general/features.ts';
import { writtenInput } from '../../tolerances/written-amount.ts';
import { mm, type Quantity } from '../../trace/quantity.ts';
import { settle } from '../../trace/settle.ts';
import { derive } from '../../trace/steps.ts';
import { dimensionRequirement } from './dimension.ts';
import { upToLimit } from './own-limits.ts';
import { agreedLength, governing, needed, type Requirement, type Surroundings } from './requirement.ts';

function sizeTolerance(size: Geometric['size'], around: Surroundings, example: string): Quantity {
  const limits =
    size?.kind === 'FIT'
      ? writtenFit(size, around.unit)[size.side]
      : size?.kind === 'SIZE' && dimensionRequirement(size, around).limits;
  return needed(
    limits ? limits.tolerance : null,
    `The general tolerance needs one toleranced size, as in "${example}".`,
  );
}

function generalZone({ feature, size }: Geometric, note: GeneralNote, around: Surroundings): Quantity {
  const example = feature === 'circularity' ? 'circularity Ø25 H7' : 'parallelism 20 ±0.1 L=120';
  return generalValue(note, feature, {
    length: () =>
      needed(
        around.length,
        `The general tolerance of ${feature} needs the length that picks its row: add "L=120", say.`,
      ),
    sizeTolerance: () => sizeTolerance(size, around, example),
  });
}

export function geometricRequirement(written: Geometric, around: Surroundings, bonus?: Quantity): Requirement {
  const { feature, symbol, frame, number, takesBonus } = written;
  let { own, size } = written;
  let { length } = around;
  const decisions: Decision[] = [];
  const { tabled, other } = SCHEMES[around.note?.standard ?? 'ISO 2768'];
  const isByLength = tabled[feature]?.range !== undefined;
  if (number) {
    const value = writtenInput('L', 'The number', number, around.unit, { zero: true });
    const facts = {
      number: mm(value),
      symbol,
      frame,
      'length wanted': isByLength && !length && frame === 'none' && around.note?.geometric !== undefined,
      'has a general tolerance': (tabled[feature] ?? other?.[feature]) !== undefined,
    };
    const reading = settle(geometricNumber, facts, feature);
    decisions.push(reading);
    if (reading.outcome === 'TOLERANCE') own = number;
    else if (isByLength) length = agreedLength(value, length);
    else size = { kind: 'SIZE', nominal: number };
  }
  const decision = governing(own !== undefined, around);
  const allow = { zero: true };
  if (decision.outcome === 'NONE') return { governing: decision, limits: null, decisions, allow };
  const stated = own
    ? writtenInput(feature, 'The tolerance', own, around.unit, { zero: takesBonus })
    : generalZone({ ...written, size }, around.note as GeneralNote, { ...around, length });
  const zone = takesBonus && bonus ? derive(`${feature} with bonus`, 'stated + bonus', { stated, bonus }) : stated;
  return { governing: decision, limits: upToLimit(zone), decisions, allow };
}
