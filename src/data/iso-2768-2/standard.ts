import { defineStandard } from '../standard.ts';

export const iso2768_2 = defineStandard({
  id: 'iso-2768-2',
  name: 'ISO 2768-2',
  title: 'General geometrical tolerances',
  edition: '1989',
  firstHand: false,
  source: 'Three or more reprints that agree in every cell. ISO 22081:2021 has replaced this part.',
  clauses: {
    general: { slug: 'classes', title: 'Classes H, K and L, and the features that have no table' },
    form: { table: '1', title: 'Straightness and flatness' },
    perpendicularity: { table: '2', title: 'Perpendicularity' },
    symmetry: { table: '3', title: 'Symmetry' },
    runout: { table: '4', title: 'Circular run-out' },
  },
});
