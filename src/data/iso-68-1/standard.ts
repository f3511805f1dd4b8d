import { defineStandard } from '../standard.ts';

export const iso68_1 = defineStandard({
  id: 'iso-68-1',
  name: 'ISO 68-1',
  title: 'The basic profile of ISO metric threads',
  edition: null,
  firstHand: false,
  source: 'The well-known formulas of the 60° profile, checked against published limits.',
  clauses: {
    profile: { slug: 'profile', title: 'Basic profile' },
  },
});
