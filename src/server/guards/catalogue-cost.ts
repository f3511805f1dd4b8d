import { defaultFieldResolver, type GraphQLResolveInfo } from 'graphql';
import { schema } from '../../schema/index.ts';
import type { PlannedField } from './plan.ts';
import { CHARACTERS_A_POINT } from './weights.ts';

/** The key is written for every object, and literal arguments are read again for every object. */
export function ownCost({ node }: PlannedField): number {
  let characters = (node.alias ?? node.name).value.length;
  for (const { loc } of node.arguments ?? []) characters += loc ? loc.end - loc.start : 0;
  return 1 + Math.floor(characters / CHARACTERS_A_POINT);
}

/** Introspection leaves nothing out if asked so. */
const EVERYTHING = { includeDeprecated: true };

export function lookUp(
  { parent: parentType, field }: PlannedField,
  parent: unknown,
  args: object = EVERYTHING,
): unknown {
  const info = { schema, parentType, fieldName: field.name } as GraphQLResolveInfo;
  return (field.resolve ?? defaultFieldResolver)(parent, args, undefined, info);
}

/** Bounded by the catalogue, which never changes. */
const found = new WeakMap<object, Map<PlannedField['field'], unknown>>();

function keptValue(planned: PlannedField, parent: object): unknown {
  const values = found.get(parent) ?? new Map();
  if (!values.has(planned.field)) found.set(parent, values.set(planned.field, lookUp(planned, parent)));
  return values.get(planned.field);
}

/**
 * Weighs a part of the catalogue or of introspection by walking the real objects. Each is weighed once for each field,
 * so a cycle that would give millions of objects is a short sum.
 */
export class CatalogueCost {
  private readonly weighed = new Map<PlannedField, Map<object, number>>();

  ofField(planned: PlannedField, parent: object): number {
    return ownCost(planned) + this.ofValue(planned, keptValue(planned, parent));
  }

  ofValue(planned: PlannedField, value: unknown): number {
    if (Array.isArray(value)) return value.reduce((sum, item) => sum + 1 + this.ofValue(planned, item), 0);
    if (typeof value === 'string') return Math.floor(value.length / CHARACTERS_A_POINT);
    const [fields] = planned.branches;
    if (!fields || !value) return 0;
    const costs = this.weighed.get(planned) ?? new Map<object, number>();
    let cost = costs.get(value);
    if (cost === undefined) {
      cost = fields.reduce((sum, field) => sum + this.ofField(field, value), 0);
      this.weighed.set(planned, costs.set(value, cost));
    }
    return cost;
  }
}
