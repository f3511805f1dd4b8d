import { defineStandard } from '../standard.ts';

export const iso2903 = defineStandard({
  id: 'iso-2903',
  name: 'ISO 2903',
  title: 'Tolerances of metric trapezoidal threads',
  edition: null,
  firstHand: false,
  source:
    'Transcriptions of grades 7 and 8. Every cell shared with DIN 513-3 is equal, except es for e at P 12. Td for P 6, P 9 and from P 12 rests on one transcription.',
  clauses: {
    system: { slug: 'system', title: 'Grades, positions and the minor-diameter tolerance of the screw' },
    deviations: { slug: 'es', title: 'Fundamental deviation es of the screw' },
    crestTolerances: { slug: 'crest-tolerances', title: 'Crest-diameter tolerances, Td and TD1' },
    screwPitch: { slug: 'external-pitch-tolerances', title: 'Pitch-diameter tolerance of the screw, Td2' },
    nutPitch: { slug: 'internal-pitch-tolerances', title: 'Pitch-diameter tolerance of the nut, TD2' },
  },
});
