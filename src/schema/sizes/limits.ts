import { builder } from '../builder.ts';
import { resultOf } from '../refusal.ts';

builder.objectType('Limits', {
  description: 'The limits of one size. A limit that the standard leaves open is null.',
  fields: (t) => ({
    basic: t.expose('basic', { type: 'Length', description: 'The size that the deviations refer to.' }),
    min: t.expose('min', { type: 'Length', nullable: true, description: 'The least permitted size.' }),
    max: t.expose('max', { type: 'Length', nullable: true, description: 'The greatest permitted size.' }),
    tolerance: t.expose('tolerance', { type: 'Length', nullable: true, description: 'max - min.' }),
    lowerDeviation: t.expose('lowerDeviation', { type: 'Length', nullable: true, description: 'min - basic.' }),
    upperDeviation: t.expose('upperDeviation', { type: 'Length', nullable: true, description: 'max - basic.' }),
  }),
});

export const LimitsResult = resultOf('Limits', 'Limits');
