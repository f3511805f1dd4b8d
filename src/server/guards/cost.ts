import { GraphQLError, getNullableType, isListType } from 'graphql';
import { oncePerKey } from '../../support/lazy.ts';
import { CatalogueCost, lookUp, ownCost } from './catalogue-cost.ts';
import { LIMITS, overLimit } from './limits.ts';
import type { PlannedField } from './plan.ts';
import { type Amount, CATALOGUE, LOOK_UPS, type RootArguments, weightOf } from './weights.ts';

/** In the points of weights.ts. */
export interface Estimate {
  /** Of all that is known before the query runs. */
  readonly cost: number;
  /** Of the dearest item among the lists that are charged as they are found. */
  readonly perItemFound: number;
}

type Amounts = (given?: Amount) => number;

class Scales {
  perItemFound = 0;
  private readonly catalogue = new CatalogueCost();

  ofRoot(root: PlannedField): number {
    try {
      const { args } = root;
      if (LOOK_UPS.has(root.field.name)) return ownCost(root) + this.catalogue.ofValue(root, lookUp(root, null, args));
      return this.ofCalculated(root, amountsFor(args));
    } catch (error) {
      // A look-up refuses its argument: the executor will say so, and go no further.
      if (error instanceof GraphQLError) return ownCost(root);
      throw error;
    }
  }

  private ofObject(fields: readonly PlannedField[], amount: Amounts): number {
    const cases = new Map<string, number>();
    let always = 0;
    for (const planned of fields) {
      const [cost, { case: name }] = [
        this.ofCalculated(planned, amount),
        weightOf(planned.parent.name, planned.field.name),
      ];
      const evenIfNull = name ? ownCost(planned) : cost;
      always += evenIfNull;
      if (name) cases.set(name, (cases.get(name) ?? 0) + cost - evenIfNull);
    }
    return always + Math.max(0, ...cases.values());
  }

  private ofCalculated(planned: PlannedField, amount: Amounts): number {
    const { parent, field, branches } = planned;
    const candidates = CATALOGUE[parent.name];
    if (candidates) return Math.max(...candidates.map((candidate) => this.catalogue.ofField(planned, candidate)));
    const { items, work, each = 0 } = weightOf(parent.name, field.name);
    const own = ownCost(planned) + amount(work);
    const below = Math.max(0, ...branches.map((fields) => this.ofObject(fields, amount)));
    if (!isListType(getNullableType(field.type))) return own + below;
    if (items === undefined) throw new Error(`The list ${parent.name}.${field.name} has no weight`);
    if (items !== 'as found') return own + amount(items) * (1 + each + below);
    this.perItemFound = Math.max(this.perItemFound, 1 + each + below);
    return own;
  }
}

/** Each once, as one may run through 10,000 rows. */
function amountsFor(args: RootArguments): Amounts {
  return oncePerKey(new Map(), (given: Amount = 0) => (typeof given === 'number' ? given : given(args)));
}

/** Whether no argument can change the estimate for these fields. */
export function hasFixedCost(plan: readonly PlannedField[]): boolean {
  return plan.every(({ field: { name } }) => {
    const amounts = Object.values(weightOf('Query', name));
    return !LOOK_UPS.has(name) && !amounts.some((amount) => typeof amount === 'function');
  });
}

/** Weighs a query without running it. */
export function checkCost(plan: readonly PlannedField[]): Estimate {
  const scales = new Scales();
  let cost = 0;
  for (const root of plan) {
    cost += Math.ceil(scales.ofRoot(root));
    if (cost <= LIMITS.cost) continue;
    throw overLimit(
      'cost',
      (most) =>
        `The query asks for too much: its cost reaches ${cost.toLocaleString('en')} at \`${root.field.name}\`, and the limit is ${most}. Ask for fewer nested lists, or send a smaller batch.`,
    );
  }
  return { cost, perItemFound: Math.ceil(scales.perItemFound) };
}
