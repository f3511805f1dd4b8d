import { defineStandard } from '../standard.ts';

export const din513_1 = defineStandard({
  id: 'din-513-1',
  name: 'DIN 513-1',
  title: 'The profile of metric buttress threads',
  edition: null,
  firstHand: false,
  source: 'IS 4696-1 and machine-tool manuals.',
  clauses: {
    profile: {
      slug: 'profile',
      title: 'Basic profile',
      summary:
        'A sawtooth profile with a load flank of 3° and a back flank of 30°. The diameters, depths, root radius and axial play all follow from the pitch.',
    },
  },
});
