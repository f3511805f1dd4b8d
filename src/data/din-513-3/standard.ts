import { defineStandard } from '../standard.ts';

export const din513_3 = defineStandard({
  id: 'din-513-3',
  name: 'DIN 513-3',
  title: 'Deviations and tolerances of metric buttress threads',
  edition: '2020-12',
  firstHand: true,
  source: 'Two scans of the English text, which agree wherever both are legible.',
  clauses: {
    scope: {
      number: '1',
      title: 'Scope',
      summary: 'The deviations and tolerances are for metric buttress threads with the profile of DIN 513-1.',
    },
    designation: {
      number: '4',
      title: 'Designation',
      summary:
        'A class names the pitch diameter alone, as the other diameters have fixed classes: a grade, then a capital for the nut or a small letter for the screw. In a fit the nut comes first.',
    },
    grades: {
      number: '5',
      table: '1',
      title: 'Tolerance grades',
      summary:
        "Both pitch diameters and the screw's minor diameter have grades 7, 8 and 9, and the nut's minor diameter grade 4. The major diameters take IT10 (nut) and IT9 (screw) of ISO 286.",
    },
    positions: {
      number: '6',
      title: 'Tolerance positions',
      summary:
        "A screw's pitch diameter lies at c or e. A nut is called H, yet its pitch diameter is raised in proportion to the axial play a. No major or minor diameter is shifted.",
    },
    deviationTable: {
      number: '6',
      table: '2',
      title: 'Fundamental deviation es of the screw',
      summary:
        "How far the screw's greatest pitch diameter lies below the basic size at positions c and e, for pitches of 2 to 44 mm.",
    },
    engagement: {
      number: '7',
      title: 'Engagement groups',
      summary: 'A length of engagement is normal (N) or long (L). There is no short group.',
    },
    engagementTable: {
      number: '7',
      table: '3',
      title: 'Lengths of engagement',
      summary:
        'The lengths at which group N starts and ends, by range of diameters and by pitch. Anything longer is group L.',
    },
    nutMinorTable: {
      number: '8.1',
      table: '4',
      title: 'Minor-diameter tolerance of the nut, TD1',
      summary: "The tolerance of the nut's minor diameter, which is always of grade 4, by pitch.",
    },
    nutMajorTable: {
      number: '8.2',
      table: '5',
      title: 'Major-diameter tolerance of the nut, TD',
      summary: "The tolerance H10 of the nut's major diameter, for diameters over 6 up to 630 mm.",
    },
    screwMajorTable: {
      number: '8.3',
      table: '6',
      title: 'Major-diameter tolerance of the screw, Td',
      summary: "The tolerance h9 of the screw's major diameter, for diameters over 6 up to 630 mm.",
    },
    screwMinorTable: {
      number: '8.4',
      table: '7',
      title: 'Minor-diameter tolerance of the screw, Td3',
      summary:
        "The tolerance of the screw's minor diameter, by range of diameters, pitch, and the class of the pitch diameter.",
    },
    nutPitchTable: {
      number: '9.1',
      table: '8',
      title: 'Pitch-diameter tolerance of the nut, TD2',
      summary: "The tolerance of the nut's pitch diameter in grades 7 to 9, by range of diameters and by pitch.",
    },
    screwPitchTable: {
      number: '9.2',
      table: '9',
      title: 'Pitch-diameter tolerance of the screw, Td2',
      summary:
        "The tolerance of the screw's pitch diameter in grades 6 to 9, for diameters over 5.6 up to 640 mm and pitches of 2 to 44 mm.",
    },
    recommendedClasses: {
      number: '10.1',
      title: 'Recommended classes',
      summary:
        'To keep tools and gauges few, only the classes of Tables 10 and 11 should be chosen. Group N is advised where the length of engagement is unknown.',
    },
    nutClassTable: {
      number: '10.2',
      table: '10',
      title: 'Recommended classes of the nut',
      summary: 'A nut of medium quality is 7H in group N and 8H in group L. A coarse one is 8H and 9H.',
    },
    screwClassTable: {
      number: '10.3',
      table: '11',
      title: 'Recommended classes of the screw',
      summary: 'A screw of medium quality is 7e in group N and 8e in group L. A coarse one is 8c and 9c.',
    },
    nutMinorClass: {
      number: '10.4',
      title: 'Class of the minor diameter of the nut',
      summary: "The nut's minor diameter is always 4H.",
    },
    screwMajorClass: {
      number: '10.5',
      title: 'Class of the major diameter of the screw',
      summary: "The screw's major diameter is always h9 of ISO 286.",
    },
    nutMajorClass: {
      number: '10.6',
      title: 'Class of the major diameter of the nut',
      summary: "The nut's major diameter is always H10 of ISO 286.",
    },
    screwMinorClass: {
      number: '10.7',
      title: 'Class of the minor diameter of the screw',
      summary:
        "The screw's minor diameter has no class of its own: its tolerance depends on that of the pitch diameter, by 11.5.",
    },
    formulae: {
      number: '11',
      title: 'Formulae',
      summary:
        'The formulas behind the tables: lengths of engagement, tolerances and the fundamental deviation, and how their results are rounded.',
    },
    engagementFormula: {
      number: '11.1',
      table: '12',
      title: 'Lengths of engagement by formula',
      summary: 'Both ends of group N grow with the pitch and, slowly, with the smallest diameter of the range.',
    },
    nutPitchFormula: {
      number: '11.2',
      title: 'TD2 by formula',
      summary: "The tolerance of the nut's pitch diameter is a multiple of the screw's in grade 6.",
    },
    nutPitchFactorTable: {
      number: '11.2',
      table: '13',
      title: 'Grade factors of TD2',
      summary: 'What Td2 of grade 6 is multiplied by to give TD2 of grades 7 to 9.',
    },
    nutMinorFormula: {
      number: '11.3',
      title: 'TD1 by formula',
      summary: "The tolerance of the nut's minor diameter, in grade 4, depends on the pitch alone.",
    },
    screwPitchFormula: {
      number: '11.4',
      title: 'Td2 by formula',
      summary:
        "The tolerance of the screw's pitch diameter follows, for grade 6, from the pitch and the geometric mean of the range of diameters. Table 14 gives the other grades.",
    },
    screwPitchFactorTable: {
      number: '11.4',
      table: '14',
      title: 'Grade factors of Td2',
      summary: 'What Td2 of grade 6 is multiplied by to give Td2 of grades 7 to 9.',
    },
    screwMinorFormula: {
      number: '11.5',
      title: 'Td3 by formula',
      summary:
        "The tolerance of the screw's minor diameter follows from the tolerance and the fundamental deviation of its pitch diameter.",
    },
    deviationFormula: {
      number: '11.6',
      title: 'Fundamental deviation es by formula',
      summary:
        'Positions c and e each have one formula for fine pitches and one for coarse ones. Table 2 holds values from experience, which are said to lie within 3 % of these.',
    },
    rounding: {
      number: '11.7',
      title: 'Rounding',
      summary:
        'Calculated diameter tolerances go to the nearest number of the R 40 series, except Td3. Nothing is said of lengths or deviations.',
    },
    multiStart: {
      number: '12',
      title: 'Multi-start threads',
      summary:
        'With several starts, es and TD1 remain those of the single-start thread of the same pitch, while Td2 and TD2 grow by the factor of Table 15. Td3 is not mentioned.',
    },
    startFactorTable: {
      number: '12',
      table: '15',
      title: 'Factors for multi-start threads',
      summary: 'What Td2 and TD2 are multiplied by for 1, 2, 3, 4, and 5 or more starts.',
    },
  },
});
