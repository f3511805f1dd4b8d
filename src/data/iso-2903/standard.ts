import { defineStandard } from '../standard.ts';

export const iso2903 = defineStandard({
  id: 'iso-2903',
  name: 'ISO 2903',
  title: 'Tolerances of metric trapezoidal threads',
  edition: null,
  firstHand: false,
  source:
    'Transcriptions of grades 7 to 9, with the clause numbers of the 2016 edition. Td3 is as GB/T 5796.4 and DIN 513-3 print it. Every cell shared with DIN 513-3 is equal, except es for e at P 12. Td for P 6, P 9 and from P 12 rests on one transcription.',
  clauses: {
    system: {
      slug: 'system',
      title: 'The tolerance system',
      summary:
        "A class names the pitch diameter alone. The crest diameters are always of grade 4, and only the screw's pitch diameter is shifted from its basic size.",
    },
    deviations: {
      slug: 'es',
      title: 'Fundamental deviation es of the screw',
      summary:
        "How far the screw's greatest pitch diameter lies below the basic size at positions c and e, by pitch. In the 2016 edition this is Table 1.",
    },
    crestTolerances: {
      slug: 'crest-tolerances',
      title: 'Crest-diameter tolerances, Td and TD1',
      summary: "The tolerances of the screw's major and the nut's minor diameter, both of grade 4, by pitch.",
    },
    screwPitch: {
      slug: 'external-pitch-tolerances',
      title: 'Pitch-diameter tolerance of the screw, Td2',
      summary:
        "The tolerance of the screw's pitch diameter in grades 7 to 9, by range of diameters and by pitch. The two blanks are values that could not be confirmed.",
    },
    nutPitch: {
      slug: 'internal-pitch-tolerances',
      title: 'Pitch-diameter tolerance of the nut, TD2',
      summary: "The tolerance of the nut's pitch diameter in grades 7 to 9, by range of diameters and by pitch.",
    },
    positions: {
      number: '6',
      title: 'Tolerance positions',
      summary:
        "A nut lies at H, on the basic size. A screw's pitch diameter lies at c or e, and its other diameters at h.",
    },
    grades: {
      number: '7',
      title: 'Tolerance grades',
      summary: 'Grades 7, 8 and 9 serve the pitch diameters of nut and screw, and grade 4 their crests.',
    },
    screwMinor: {
      number: '11.5',
      title: 'Minor-diameter tolerance of the screw, Td3',
      summary:
        "The tolerance of the screw's minor diameter, by range of diameters, pitch and class. It follows from Td2 and es, but a few printed values differ from that formula, and they hold.",
    },
  },
});
