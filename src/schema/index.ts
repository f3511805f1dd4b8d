import type { GraphQLSchema } from 'graphql';
import { builder } from './builder.ts';
import { metered } from './cost.ts';
import './threads/advice.ts';
import './threads/audit.ts';
import './inspection/callout.ts';
import './threads/coating.ts';
import './provenance/decision.ts';
import './inspection/inspection.ts';
import './inspection/file-inspection.ts';
import './sizes/limits.ts';
import './threads/menus.ts';
import './refusal.ts';
import './provenance/comparison.ts';
import './provenance/reason.ts';
import './provenance/rule.ts';
import './provenance/rule-set.ts';
import './provenance/standard.ts';
import './provenance/table.ts';
import './threads/thread.ts';
import './threads/fit.ts';
import './threads/gauges.ts';
import './threads/trapezoidal-sizes.ts';
import './threads/identify.ts';
import './threads/input.ts';
import './threads/profile.ts';
import './provenance/version.ts';
import './provenance/traced.ts';
import './threads/wires.ts';
import './threads/taper.ts';

builder.queryType({ description: 'Limits of size from what a drawing says, and the standards behind them.' });

export function createSchema(): GraphQLSchema {
  return metered(builder.toSchema());
}

export const schema: GraphQLSchema = createSchema();
