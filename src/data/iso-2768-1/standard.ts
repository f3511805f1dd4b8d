import { defineStandard } from '../standard.ts';

export const iso2768_1 = defineStandard({
  id: 'iso-2768-1',
  name: 'ISO 2768-1',
  title: 'General tolerances for lengths and angles',
  edition: '1989',
  firstHand: false,
  source: 'Three or more reprints that agree in every cell.',
  clauses: {
    general: { slug: 'classes', title: 'Classes f, m, c and v, for sizes with no tolerance of their own' },
    linear: { table: '1', title: 'Deviations of linear sizes' },
    brokenEdges: { table: '2', title: 'Deviations of broken edges: radii and chamfer heights' },
    angular: { table: '3', title: 'Deviations of angles' },
  },
});
