import { defineStandard } from '../standard.ts';

export const iso2768_1 = defineStandard({
  id: 'iso-2768-1',
  name: 'ISO 2768-1',
  title: 'General tolerances for lengths and angles',
  edition: '1989',
  firstHand: false,
  source: 'Three or more reprints that agree in every cell.',
  clauses: {
    general: {
      slug: 'classes',
      title: 'Classes f, m, c and v, for sizes with no tolerance of their own',
      summary:
        'A note names one of four classes, from fine to very coarse. It holds for the sizes, edges and angles of a drawing that have no tolerance of their own.',
    },
    linear: {
      table: '1',
      title: 'Deviations of linear sizes',
      summary:
        'The plus-or-minus deviation of a size from 0.5 up to 4000 mm, by its class. Class f has none over 2000 mm, and class v none up to 3 mm.',
    },
    brokenEdges: {
      table: '2',
      title: 'Deviations of broken edges: radii and chamfer heights',
      summary: 'The plus-or-minus deviation of an outer radius or a chamfer from 0.5 mm, by its class.',
    },
    angular: {
      table: '3',
      title: 'Deviations of angles',
      summary: 'The plus-or-minus deviation of an angle, by its class and the length of its shorter side.',
    },
  },
});
