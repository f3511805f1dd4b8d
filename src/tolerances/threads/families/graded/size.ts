import type { Basis } from '../../../../data/codes.ts';
import { conventions } from '../../../../data/toltrace/standard.ts';
import type { GradedDesignation } from '../../../../notation/designation.ts';
import { thirdNumber } from '../../../../rules/toltrace/notation.ts';
import { lazy } from '../../../../support/lazy.ts';
import { mm, type Quantity } from '../../../../trace/quantity.ts';
import { type Notice, Refusal } from '../../../../trace/refusal.ts';
import { settle } from '../../../../trace/settle.ts';
import { derive, input } from '../../../../trace/steps.ts';
import type { Profile, SizeRange } from '../../profile.ts';
import type { GradedSize, GradedStandard } from './standard.ts';

function leadOf({ lead, starts }: GradedDesignation, P: Quantity): Quantity {
  if (lead !== undefined) return input('Ph', lead, 'mm');
  return starts === undefined ? derive('Ph', 'P', { P }) : derive('Ph', 'P * n', { P, n: input('n', starts, '') });
}

function lengthNotice(screwLength: number, P: Quantity): Notice {
  const message = `${screwLength} was read as the length of the screw. The pitch is ${mm(P)} mm.`;
  return { code: 'READ_AS_LENGTH', message, clause: conventions.clauses.notation };
}

export function gradedSize(
  standard: GradedStandard,
  profile: Profile,
  written: GradedDesignation,
  basis: Basis,
): GradedSize {
  const d = input('d', written.diameter, 'mm');
  const diameterScope = settle(standard.diameterScope, { d: mm(d) });
  const { P, screwLength, decisions } = standard.readPitch(written, d);
  const third = written.screwLength;
  const lengthReading = third === undefined ? [] : [settle(thirdNumber, { 'number/d': third / mm(d) }, String(third))];
  const pitchScope = settle(standard.pitchScope, { P: mm(P) });
  const lead = leadOf(written, P);
  const starts = lead.value / P.value;
  if (!Number.isInteger(starts)) {
    const message = `The lead, ${mm(lead)} mm, is not a whole multiple of the pitch, ${mm(P)} mm.`;
    throw new Refusal('NOT_DEFINED', message, { clause: conventions.clauses.geometry });
  }
  const startFactor = settle(standard.starts, { starts });
  return {
    profile,
    written,
    source: standard.source,
    basis,
    d,
    P,
    lead,
    starts,
    startFactor,
    basic: lazy(() => standard.basicSizes(d, P)),
    decisions: [
      diameterScope,
      ...decisions,
      ...lengthReading,
      pitchScope,
      ...(standard.reviewSize?.(d, P) ?? []),
      startFactor,
    ],
    notices: screwLength === undefined ? [] : [lengthNotice(screwLength, P)],
  };
}

export function sizeRanges({ pitchTable }: GradedStandard): SizeRange[] {
  const ranges = new Map<unknown, SizeRange>();
  for (const { over, upTo, pitch } of pitchTable.rows) {
    ranges.set(over, {
      overMm: over as number,
      upToMm: upTo as number,
      pitchesMm: [...(ranges.get(over)?.pitchesMm ?? []), pitch as number],
    });
  }
  return [...ranges.values()];
}
