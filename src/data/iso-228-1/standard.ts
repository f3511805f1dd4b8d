import { defineStandard } from '../standard.ts';

export const iso228_1 = defineStandard({
  id: 'iso-228-1',
  name: 'ISO 228-1',
  title: 'Parallel pipe threads that do not seal on the thread (G)',
  edition: '2000',
  firstHand: false,
  source: 'Two transcriptions, which agree in 311 of 312 limits.',
  clauses: {
    sizes: {
      slug: 'sizes',
      title: 'Sizes and tolerances',
      summary:
        'For each size: pitch, basic diameters and tolerances. Those of the nut lie above the basic size and those of the bolt below it. The roots have none.',
    },
    designation: {
      slug: 'designation',
      title: 'Designation',
      summary: 'G and the size name the nut. The bolt adds its class, A or B. The size is a name, not a length.',
    },
    profile: {
      slug: 'profile',
      title: 'Profile',
      summary: 'A symmetric 55° profile with rounded crests and roots.',
    },
  },
});
