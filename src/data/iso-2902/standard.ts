import { defineStandard } from '../standard.ts';

export const iso2902 = defineStandard({
  id: 'iso-2902',
  name: 'ISO 2902',
  title: 'The plan of metric trapezoidal threads',
  edition: null,
  firstHand: false,
  source: 'Transcriptions of its 185 sizes, without their order of choice.',
  clauses: {
    plan: {
      slug: 'plan',
      title: 'Diameters and their pitches',
      summary: 'The standard diameters of trapezoidal threads, each with the pitches that are planned for it.',
    },
  },
});
