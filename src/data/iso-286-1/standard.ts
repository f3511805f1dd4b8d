import { defineStandard } from '../standard.ts';

export const iso286_1 = defineStandard({
  id: 'iso-286-1',
  name: 'ISO 286-1',
  title: 'Tolerances, deviations and fits of linear sizes',
  edition: '2010',
  firstHand: false,
  source:
    'Two or more transcriptions, compared cell by cell. The hole table is derived from the shaft table and checked against published limits.',
  clauses: {
    general: { slug: 'system', title: 'Limits of holes and shafts, and kinds of fit' },
    grades: { table: '1', title: 'Standard tolerances IT01 to IT18' },
    holes: { table: '2 and 3', title: 'Fundamental deviations of holes: EI for A to H, ES before delta for J to ZC' },
    delta: { table: '3', title: 'Delta, which the table prints beside the deviations of holes' },
    shafts: { table: '4 and 5', title: 'Fundamental deviations of shafts: es for a to h, ei for j to zc' },
  },
});
