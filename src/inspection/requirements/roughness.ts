import type { Roughness } from '../../notation/callout.ts';
import { unitOfRoughness } from '../../rules/toltrace/unit-readings.ts';
import { writtenInput } from '../../tolerances/written-amount.ts';
import { Refusal } from '../../trace/refusal.ts';
import { settle } from '../../trace/settle.ts';
import { ownLimits, upToLimit } from './own-limits.ts';
import { governing, type Requirement, type Surroundings } from './requirement.ts';

export function roughnessRequirement({ parameter, nominal, own }: Roughness, around: Surroundings): Requirement {
  const { value, unit, decimals } = nominal;
  if (unit === 'mm' || unit === 'in') throw new Refusal('UNREADABLE', `A roughness is in µm or µin, not in ${unit}.`);
  const both = [`${parameter} ${value} µm`, `${parameter} ${value} µin`];
  const facts = {
    inches: around.unit === 'in',
    whole: decimals === 0,
    parameter: parameter === 'Ra' || parameter === 'Rmax' ? parameter : 'another',
    number: value,
  } as const;
  const decisions = unit ? [] : [settle(unitOfRoughness, facts, `Write "${both.join('" or "')}".`, both)];
  const decision = governing(true, around);
  const limit = writtenInput(parameter, 'The roughness', nominal, 'µm');
  const limits = decision.outcome === 'NONE' ? null : own.form === 'max' ? upToLimit(limit) : ownLimits(limit, own);
  return { governing: decision, limits, decisions, allow: { zero: true }, excluded: 'excluded' in own && own.excluded };
}
