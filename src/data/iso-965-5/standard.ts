import { defineStandard } from '../standard.ts';

export const iso965_5 = defineStandard({
  id: 'iso-965-5',
  name: 'ISO 965-5',
  title: 'Limits of nuts for hot-dip galvanized bolts',
  edition: null,
  firstHand: false,
  source: 'Reprints. Moving class 6H by these deviations gives every published limit that was found.',
  clauses: {
    limits: {
      slug: 'limits',
      title: 'Classes 6AZ and 6AX',
      summary:
        'A nut is tapped oversize, as 6H moved up by EI, to mate with a bolt that had position h before it was hot-dip galvanized. It covers coarse threads from M10 to M64.',
    },
  },
});
