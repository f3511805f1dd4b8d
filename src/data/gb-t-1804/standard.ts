import { defineStandard } from '../standard.ts';

export const gbT1804 = defineStandard({
  id: 'gb-t-1804',
  name: 'GB/T 1804',
  title: 'General tolerances for lengths and angles',
  edition: null,
  firstHand: false,
  source: 'Two or more reprints that agree. Its Tables 1 and 3 have the values of ISO 2768-1, which is cited for them.',
  clauses: {
    general: {
      slug: 'classes',
      title: 'Classes f, m, c and v',
      summary:
        'A note names one of four classes. Sizes and angles have the deviations of ISO 2768-1; radii and chamfers have a table of their own. Form and position are the subject of GB/T 1184, which is not held.',
    },
    brokenEdges: {
      table: '2',
      title: 'Deviations of radii and chamfer heights',
      summary:
        'The plus-or-minus deviation of a radius or a chamfer from 0.5 mm. Over 30 mm it is twice that of ISO 2768-1.',
    },
  },
});
