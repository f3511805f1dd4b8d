import { defineStandard } from '../standard.ts';

export const din7168 = defineStandard({
  id: 'din-7168',
  name: 'DIN 7168',
  title: 'General tolerances for lengths and angles (withdrawn)',
  edition: '1991-04',
  firstHand: false,
  source: 'One reprint and a poor scan. A cell that could not be confirmed is left blank, and refused as not held.',
  clauses: {
    general: {
      slug: 'classes',
      title: 'Classes f, m, g and sg',
      summary:
        'A note names one of four classes for the sizes, edges and angles that have no tolerance of their own. The standard is withdrawn. Its classes R to U, for form and position, are not held.',
    },
    linear: {
      table: '1',
      title: 'Deviations of linear sizes',
      summary:
        'The plus-or-minus deviation of a size from 0.5 mm, by its class. It is held up to 8000 mm, but for class sg over 120 up to 4000 mm.',
    },
    brokenEdges: {
      table: '2',
      title: 'Deviations of radii and chamfer heights',
      summary: 'The plus-or-minus deviation of a radius or a chamfer from 0.5 up to 400 mm, by its class.',
    },
    angular: {
      table: '3',
      title: 'Deviations of angles',
      summary:
        'The plus-or-minus deviation of an angle, by its class and the length of its shorter side. Class g over 10 up to 120 mm is not held.',
    },
  },
});
