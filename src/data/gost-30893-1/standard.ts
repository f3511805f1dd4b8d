import { defineStandard } from '../standard.ts';

export const gost30893_1 = defineStandard({
  id: 'gost-30893-1',
  name: 'GOST 30893.1',
  title: 'General tolerances for lengths and angles',
  edition: null,
  firstHand: false,
  source: 'Two or more reprints that agree. Up to 4000 mm it has the values of ISO 2768-1, which is cited for them.',
  clauses: {
    general: {
      slug: 'classes',
      title: 'Classes f, m, c and v',
      summary:
        'A note names one of four classes, which up to 4000 mm have the deviations of ISO 2768-1. Its other form, with H14, h14 and ±IT14/2, and part 2, on form and position, are not held.',
    },
  },
});
