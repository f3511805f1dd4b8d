import type { GraphQLSchema } from 'graphql';
import { builder } from './builder.ts';
import './callout.ts';
import './decision.ts';
import './inspection.ts';
import './limits.ts';
import './refusal.ts';
import './rule.ts';
import './standard.ts';
import './table.ts';
import './thread.ts';
import './thread-fit.ts';
import './traced.ts';

builder.queryType({ description: 'Limits of size from what a drawing says, and the standards behind them.' });

export const schema: GraphQLSchema = builder.toSchema();
