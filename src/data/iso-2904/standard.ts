import { defineStandard } from '../standard.ts';

export const iso2904 = defineStandard({
  id: 'iso-2904',
  name: 'ISO 2904',
  title: 'Basic dimensions of metric trapezoidal threads',
  edition: null,
  firstHand: false,
  source: 'Transcriptions, checked against a published chart of limits.',
  clauses: {
    profile: { slug: 'profile', title: 'Basic dimensions' },
    crestClearance: { slug: 'crest-clearance', title: 'Crest clearance and greatest radii' },
  },
});
