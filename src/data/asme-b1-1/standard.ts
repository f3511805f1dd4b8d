import { defineStandard } from '../standard.ts';

export const asmeB1_1 = defineStandard({
  id: 'asme-b1-1',
  name: 'ASME B1.1',
  title: 'Unified inch screw threads (UN and UNR)',
  edition: '2003',
  firstHand: false,
  source:
    "Formulas as handbooks and calculators quote them, checked against the limits in Machinery's Handbook 31. The numbers of Table 1, Table E-1 and 5.8 rest on one source.",
  clauses: {
    plan: {
      table: '1',
      title: 'Standard series',
      summary:
        'The threads per inch of each size in the coarse, fine and extra-fine series and in the series of constant pitch. Any other combination is a special thread, UNS.',
    },
    limits: {
      table: '2',
      title: 'Limits of size',
      summary:
        'The limits of the standard series in classes 2 and 3, and in class 1 for coarse and fine threads from 1/4 in. toltrace calculates them.',
    },
    designation: {
      slug: 'designation',
      title: 'Designation',
      summary:
        'A thread is named by its size, threads per inch, series and class. A is the bolt and B the nut. Small sizes have numbers, and UNR is a bolt with a rounded root.',
    },
    profile: {
      slug: 'profile',
      title: 'Basic profile',
      summary: 'A symmetric 60° profile, whose heights are fixed multiples of the pitch.',
    },
    allowance: {
      number: '5.8.1(a)',
      title: 'Allowance of the bolt',
      summary:
        'Classes 1A and 2A lie below the basic size by 0.3 of the pitch-diameter tolerance of 2A. 3A has no allowance.',
    },
    boltMajor: {
      number: '5.8.1(b)',
      title: 'Major-diameter tolerance of the bolt',
      summary: 'It follows from the pitch alone, and is half as large again in class 1A.',
    },
    boltPitch: {
      number: '5.8.1(c)',
      title: 'Pitch-diameter tolerance of the bolt',
      summary:
        'That of class 2A is a sum of three terms, for the diameter, the length of engagement and the pitch. The other classes are multiples of it.',
    },
    nutPitch: {
      number: '5.8.2(b)',
      title: 'Pitch-diameter tolerance of the nut',
      summary: 'In each class it is 1.3 times that of the bolt.',
    },
    nutMinor: {
      number: '5.8.2(c)',
      title: 'Minor-diameter tolerance of the nut',
      summary: 'It follows from pitch and diameter, between bounds that depend on the class and the threads per inch.',
    },
    bolt: {
      number: '8.3.1',
      title: 'Limits of the bolt',
      summary:
        'Each maximum is the basic size less the allowance, and each minimum is that less the tolerance, to four decimals. The minor diameter has only a maximum, for reference.',
    },
    nut: {
      number: '8.3.2',
      title: 'Limits of the nut',
      summary:
        'Each minimum is the basic size, and each maximum is that plus the tolerance. The minor diameter has three decimals from size #6, except for the maximum of 3B. The major diameter has no maximum.',
    },
    olderLimits: {
      table: 'E-1',
      title: 'Limits of earlier editions',
      summary:
        'The 2003 edition calculated its limits afresh with stricter rounding, and lists the former values that differ.',
    },
  },
});
