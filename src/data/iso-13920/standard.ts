import { defineStandard } from '../standard.ts';

export const iso13920 = defineStandard({
  id: 'iso-13920',
  name: 'ISO 13920',
  title: 'General tolerances for welded constructions',
  edition: null,
  firstHand: false,
  source: 'Two or more reprints that agree in every cell.',
  clauses: {
    general: {
      slug: 'classes',
      title: 'Classes A to D and E to H',
      summary:
        'A note names a class A to D for lengths and angles, a class E to H for straightness, flatness and parallelism, or both. Other features have no general tolerance.',
    },
    linear: {
      table: '1',
      title: 'Deviations of lengths',
      summary: 'The plus-or-minus deviation of a length from 2 mm, by its class.',
    },
    angular: {
      table: '2',
      title: 'Deviations of angles',
      summary: 'The plus-or-minus deviation of an angle, by its class and the length of its shorter leg.',
    },
    form: {
      table: '3',
      title: 'Straightness, flatness and parallelism',
      summary: 'The width of the whole zone, by its class and the longer side of the surface, over 30 mm.',
    },
  },
});
