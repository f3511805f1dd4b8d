import { defineStandard } from '../standard.ts';

export const iso8062_3 = defineStandard({
  id: 'iso-8062-3',
  name: 'ISO 8062-3',
  title: 'General tolerances for castings',
  edition: '2007',
  firstHand: false,
  source: 'Two or more reprints that agree in every cell. Only the linear tolerances are held.',
  clauses: {
    linear: {
      number: '5.2',
      table: '2',
      title: 'Linear casting tolerances',
      summary:
        'The whole tolerance of a size of a casting up to 10 m, in the grades DCTG 1 to 16. Half of it lies on each side of the size.',
    },
  },
});
