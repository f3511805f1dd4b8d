import { defineStandard } from '../standard.ts';

export const iso2904 = defineStandard({
  id: 'iso-2904',
  name: 'ISO 2904',
  title: 'Basic dimensions of metric trapezoidal threads',
  edition: null,
  firstHand: false,
  source: 'Transcriptions, checked against a published chart of limits.',
  clauses: {
    profile: {
      slug: 'profile',
      title: 'Basic dimensions',
      summary:
        'A symmetric 30° profile whose flanks overlap by half the pitch. The roots of nut and screw lie a crest clearance ac beyond the mating crests.',
    },
    crestClearance: {
      slug: 'crest-clearance',
      title: 'Crest clearance and greatest radii',
      summary:
        'The clearance ac between crest and root, and the greatest radii of crest and root, by range of pitches.',
    },
  },
});
