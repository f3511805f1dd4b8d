import { defineStandard } from '../standard.ts';

export const iso965_4 = defineStandard({
  id: 'iso-965-4',
  name: 'ISO 965-4',
  title: 'Limits of hot-dip galvanized bolts',
  edition: null,
  firstHand: false,
  source: 'Reprints. Moving class 6h by this deviation gives every published limit that was found.',
  clauses: {
    limits: {
      slug: 'limits',
      title: 'Class 6az',
      summary:
        'A bolt that is to be hot-dip galvanized is cut undersize, as 6h moved down by es, and then mates with a nut of position H or G. It covers coarse threads from M10 to M64.',
    },
  },
});
