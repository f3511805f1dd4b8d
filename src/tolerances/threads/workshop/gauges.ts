import type { Decision } from '../../../rules/engine/decide.ts';
import type { Quantity } from '../../../trace/quantity.ts';
import { type Provenance, provenanceOf } from '../../../trace/reasons.ts';
import { Refusal } from '../../../trace/refusal.ts';
import type { Limits } from '../../limits.ts';
import type { ThreadSide } from '../profile.ts';

export const GAUGE_KINDS = {
  GO: 'A plug or ring that must pass over the whole thread.',
  NOT_GO: 'A plug or ring that must not pass.',
  GO_CHECK: 'A plug that must pass through a new ring.',
  NOT_GO_CHECK: 'A plug that must not pass through a new ring.',
  WEAR_CHECK: 'A plug that passes through a ring only once it is worn out.',
  SETTING: 'A plug to which an adjustable ring is set.',
} as const;

export type GaugeKind = keyof typeof GAUGE_KINDS;

export interface Gauge {
  readonly kind: GaugeKind;
  /** `basic` is the middle of the gauge's tolerance. */
  readonly pitchDiameter: Limits;
  readonly wearLimit: Quantity | null;
  readonly checkGauges: readonly Gauge[];
}

/** Plugs for a nut, rings for a bolt. */
export interface GaugePair {
  readonly go: Gauge;
  readonly notGo: Gauge;
  readonly decisions: readonly Decision[];
}

export function gaugesFor(side: ThreadSide): GaugePair {
  const { gauges } = side.size.profile;
  if (gauges) return gauges(side);
  throw new Refusal('UNSUPPORTED', 'toltrace holds gauges for metric threads only.');
}

function figuresOf({ pitchDiameter: { min, max }, wearLimit, checkGauges }: Gauge): (Quantity | null)[] {
  return [min, max, wearLimit, ...checkGauges.flatMap(figuresOf)];
}

export function gaugesProvenance({ go, notGo, decisions }: GaugePair): Provenance {
  return provenanceOf([go, notGo].flatMap(figuresOf), decisions);
}
