import { defineStandard } from '../standard.ts';

export const din13_14 = defineStandard({
  id: 'din-13-14',
  name: 'DIN 13-14',
  title: 'The tolerance system of ISO metric threads from 1 mm',
  edition: '1982-08',
  firstHand: true,
  source: 'One scan of the English text. The last range labels of Table 2 are placed as formula 9.2 confirms.',
  clauses: {
    scope: {
      number: '1',
      title: 'Scope',
      summary: 'The tolerance system is for ISO metric threads with a diameter of 1 mm or more.',
    },
    grades: {
      number: '2.1',
      title: 'Tolerance grades',
      summary:
        'A grade sets how wide a tolerance is. A nut has grades 4 to 8 on both D1 and D2. A bolt has 4, 6 and 8 on d, and 3 to 9 on d2. The diameters of one thread usually share a grade, but need not.',
    },
    positions: {
      number: '2.2',
      title: 'Tolerance positions',
      summary:
        'A letter sets how far a tolerance lies from the basic size: G or H for a nut, a to h for a bolt. H and h touch the basic size; the others leave room for a coat.',
    },
    classes: {
      number: '2.3',
      title: 'Tolerance classes',
      summary:
        'A class is a grade with a position. Those that clause 7 does not list are not standardized, and are meant for special cases.',
    },
    qualities: {
      number: '2.4',
      title: 'Tolerance qualities',
      summary:
        'Medium quality is for general use, fine for precision threads whose fit may vary little, and coarse for undemanding threads that are hard to make, as in deep blind holes or plastics.',
    },
    coating: {
      number: '2.5',
      title: 'Coated threads',
      summary:
        'Unless agreed otherwise, a class holds for the part before it is coated. The coated profile must stay within the limits of position H or h everywhere.',
    },
    symbols: {
      number: '3',
      table: '1',
      title: 'Symbols',
      summary:
        "Capitals stand for the nut and small letters for the bolt: D and d major, D2 and d2 pitch, D1 and d3 minor diameter. T is a tolerance. The deviations Ao and Au are ISO's es and EI.",
    },
    designation: {
      number: '4',
      title: 'Designation and default classes',
      summary:
        'The class follows the size: pitch diameter first, then the crest diameter if it differs; in a fit, the nut first. L is appended for a long engagement. With no class, 6H and 6g apply, or 5H and 6h up to 1.4 mm. The old letters f, m and g for the qualities may stay on drawings.',
    },
    engagement: {
      number: '5',
      title: 'Engagement groups',
      summary:
        'Errors of form and pitch add up along a thread, so each length of engagement belongs to a group: short (S), normal (N) or long (L).',
    },
    engagementTable: {
      number: '5',
      table: '2',
      title: 'Lengths of engagement',
      summary:
        'The lengths at which groups S and N end, by range of diameters and by pitch, for 1 to 1000 mm and pitches of 0.2 to 8 mm.',
    },
    recommendedGrades: {
      number: '6',
      title: 'Recommended grades',
      summary:
        'Grade 6 is for medium quality in group N over 1.4 mm. Finer grades serve fine quality or group S, and coarser ones coarse quality or group L. Coarse quality has no grades in group S.',
    },
    nutGradeTable: {
      number: '6',
      table: '3',
      title: 'Recommended grades of nuts',
      summary:
        'The grades of D2 and D1 for each quality and engagement group. Up to 1.4 mm, grade 5 takes the place of 6 for medium quality in group N.',
    },
    boltGradeTable: {
      number: '6',
      table: '4',
      title: 'Recommended grades of bolts',
      summary: 'The grades of d and d2 for each quality and engagement group.',
    },
    recommendedClasses: {
      number: '7',
      title: 'Recommended classes and fits',
      summary:
        'The classes of Tables 5 and 6 are preferred, so that fewer tools and gauges are needed. Any such nut goes with any such bolt, except that threads up to 1.4 mm take 5H/6h or finer. For enough overlap the fit is H/g, H/h or G/h.',
    },
    fastenerTable: {
      number: '7',
      table: '5',
      title: 'Classes of commercial fasteners',
      summary:
        'Commercial fasteners of medium quality are 6H and 6g, or 5H and 6h up to 1.4 mm. Coarse ones are 7H and 8g.',
    },
    classTable: {
      number: '7',
      table: '6',
      title: 'Recommended classes for group N, by surface',
      summary:
        'The classes for group N before coating, by quality, size and surface. A coat may be a quarter of the fundamental deviation thick. The text held has lost a column of the rows for fine quality.',
    },
    root: {
      number: '8',
      title: 'Root contours',
      summary:
        "No root may cross the basic profile. A bolt's root is rounded with H/6, which gives the recommended greatest d3; the least radius, an eighth of the pitch, gives the least d3. A theoretical greatest d3 follows from the greatest truncation.",
    },
    rootRadiusTable: {
      number: '8',
      table: '7',
      title: 'Least root radius of the bolt',
      summary: "The least radius of a bolt's root for each pitch, in whole µm.",
    },
    formulae: {
      number: '9',
      title: 'Formulae and rounding',
      summary:
        'The values of DIN 13-15 come from experience, and these formulas were fitted to them. Tolerances and lengths are rounded to the R 40 series, and fractions then to whole numbers, though not always where that would make a series uneven.',
    },
    deviationFormula: {
      number: '9.1',
      title: 'Fundamental deviations by formula',
      summary:
        "Each position's fundamental deviation as a function of the pitch. The formula for e is stated from a pitch of 0.5 mm, and that for d up to 2.5 mm. The printed values were smoothed afterwards.",
    },
    engagementFormula: {
      number: '9.2',
      title: 'Lengths of engagement by formula',
      summary: 'Both ends of group N grow with the pitch and, slowly, with the smallest diameter of the range.',
    },
    boltMajorFormula: {
      number: '9.3',
      title: 'Td by formula',
      summary:
        "The tolerance of a bolt's major diameter depends on the pitch alone. The formula gives grade 6, and Table 8 the other grades.",
    },
    nutMinorFormula: {
      number: '9.4',
      title: 'TD1 by formula',
      summary:
        "The tolerance of a nut's minor diameter has one formula for pitches of 0.2 to 0.8 mm and another from 1 mm. They give grade 6, and Table 8 the other grades.",
    },
    boltPitchFormula: {
      number: '9.5.1',
      title: 'Td2 by formula, and its cut-off',
      summary:
        "The tolerance of a bolt's pitch diameter follows, for grade 6, from the pitch and the geometric mean of the range of diameters. DIN 13-15 leaves out a value that would exceed Td of its grade.",
    },
    nutPitchFormula: {
      number: '9.5.2',
      title: 'TD2 by formula, and its cut-off',
      summary:
        "The tolerance of a nut's pitch diameter is a multiple of the bolt's in grade 6. DIN 13-15 leaves out a value that would exceed a quarter of the pitch.",
    },
    factorTable: {
      number: '9',
      table: '8',
      title: 'Grade factors of Td, TD1 and Td2',
      summary: 'What grade 6 of Td, TD1 and Td2 is multiplied by to give each other grade.',
    },
    nutPitchFactorTable: {
      number: '9.5.2',
      table: '9',
      title: 'Grade factors of TD2',
      summary: 'What Td2 of grade 6 is multiplied by to give TD2 of grades 4 to 8.',
    },
    notes: {
      slug: 'explanatory-notes',
      title: 'Explanatory notes',
      summary:
        'DIN 13-14 and DIN 13-15 agree in substance with ISO 965-1, and add positions a to d, larger sizes and the default classes. For nuts formed by rolling, 6H7H is established from M3 to M16 and from M8x1 to M30x2, and is meant to enter Table 6.',
    },
  },
});
