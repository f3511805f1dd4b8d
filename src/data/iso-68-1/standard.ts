import { defineStandard } from '../standard.ts';

export const iso68_1 = defineStandard({
  id: 'iso-68-1',
  name: 'ISO 68-1',
  title: 'The basic profile of ISO metric threads',
  edition: null,
  firstHand: false,
  source: 'The well-known formulas of the 60° profile, checked against published limits.',
  clauses: {
    profile: {
      slug: 'profile',
      title: 'Basic profile',
      summary:
        'A 60° triangle of height H, cut off at crest and root. The basic pitch and minor diameters lie fixed fractions of H below the nominal diameter.',
    },
  },
});
