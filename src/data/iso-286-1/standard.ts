import { defineStandard } from '../standard.ts';

export const iso286_1 = defineStandard({
  id: 'iso-286-1',
  name: 'ISO 286-1',
  title: 'Tolerances, deviations and fits of linear sizes',
  edition: '2010',
  firstHand: false,
  source:
    'Two or more transcriptions, compared cell by cell. The hole table is derived from the shaft table and checked against published limits.',
  clauses: {
    general: {
      slug: 'system',
      title: 'Limits of holes and shafts, and kinds of fit',
      summary:
        'A class is a letter and a grade: capitals for a hole, small letters for a shaft. The letter places one limit against the nominal size, and the grade gives the distance to the other. A pair is a clearance fit if the parts never interfere, an interference fit if they never have clearance, and otherwise a transition fit.',
    },
    grades: {
      table: '1',
      title: 'Standard tolerances IT01 to IT18',
      summary:
        'The width of the tolerance zone for each grade and range of sizes up to 3150 mm. IT14 to IT18 start over 1 mm, and IT01 and IT0 end at 500 mm.',
    },
    holes: {
      table: '2 and 3',
      title: 'Fundamental deviations of holes: EI for A to H, ES before delta for J to ZC',
      summary:
        'Where the zone of a hole lies, by letter and range of sizes: its lower deviation EI for A to H, and its upper deviation ES for J to ZC. JS lies evenly about the nominal size. For J, K, M and N the grade picks the column.',
    },
    delta: {
      table: '3',
      title: 'Delta, which the table prints beside the deviations of holes',
      summary:
        'An amount, by grade and range of sizes, that is added to the tabled ES over 3 up to 500 mm: for K, M and N up to IT8, and for P to ZC up to IT7.',
    },
    shafts: {
      table: '4 and 5',
      title: 'Fundamental deviations of shafts: es for a to h, ei for j to zc',
      summary:
        'Where the zone of a shaft lies, by letter and range of sizes: its upper deviation es for a to h, and its lower deviation ei for j to zc. js lies evenly about the nominal size. For j and k the grade picks the column.',
    },
  },
});
