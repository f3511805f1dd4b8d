import { defineStandard } from '../standard.ts';

export const din323_1 = defineStandard({
  id: 'din-323-1',
  name: 'DIN 323-1',
  title: 'Preferred numbers',
  edition: '1974-08',
  firstHand: false,
  source: 'Four sources that agree.',
  clauses: {
    r40: {
      slug: 'r40',
      title: 'The R 40 series',
      summary:
        'Forty preferred numbers in each decade, each about 6 % above the last. The thread standards round their calculated tolerances to the nearest of them.',
    },
  },
});
