import type { GraphQLSchema } from 'graphql';
import { builder } from './builder.ts';
import './advice.ts';
import './audit.ts';
import './callout.ts';
import './coating.ts';
import './decision.ts';
import './inspection.ts';
import './limits.ts';
import './menus.ts';
import './refusal.ts';
import './rule.ts';
import './standard.ts';
import './table.ts';
import './thread.ts';
import './thread-fit.ts';
import './thread-input.ts';
import './thread-profile.ts';
import './version.ts';
import './traced.ts';
import './wires.ts';

builder.queryType({ description: 'Limits of size from what a drawing says, and the standards behind them.' });

export const schema: GraphQLSchema = builder.toSchema();
