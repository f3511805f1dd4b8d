import { defineStandard } from '../standard.ts';

export const asmeB1_20_1 = defineStandard({
  id: 'asme-b1-20-1',
  name: 'ASME B1.20.1',
  title: 'General-purpose inch pipe threads (NPT)',
  edition: '1983',
  firstHand: false,
  source:
    'A reproduction of Table 2, checked against a CAD table and a chart. The tolerance of one turn rests on one web page and the kindred GOST 6111.',
  clauses: {
    sizes: {
      table: '2',
      title: 'Basic dimensions',
      summary:
        'For each size of pipe: the threads per inch, and the pitch diameter at the end of the pipe, at the hand-tight length and at the effective length. The diameter tapers by 1 in 16.',
    },
    height: {
      number: '2.4',
      title: 'Height of the thread',
      summary: 'The 60° profile is truncated to a height of at most 0.8 of the pitch.',
    },
    gauging: {
      slug: 'gauging',
      title: 'Tolerance against the gauge',
      summary: 'Bolt and nut may each stand one turn either way from the L1 gauge. No diameter has limits of its own.',
    },
  },
});
