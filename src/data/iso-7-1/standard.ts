import { defineStandard } from '../standard.ts';

export const iso7_1 = defineStandard({
  id: 'iso-7-1',
  name: 'ISO 7-1',
  title: 'Pipe threads that seal on the thread (R, Rc and Rp)',
  edition: '1994',
  firstHand: false,
  source:
    'Catalogues of JIS B 0203, checked against a reprint of GB 7306 up to size 3. The tolerances of sizes 4 to 6 rest on JIS alone.',
  clauses: {
    sizes: {
      slug: 'sizes',
      title: 'Sizes and tolerances',
      summary:
        'For each size: pitch, diameters in the gauge plane, gauge length and useful length, with the tolerance on where the gauge plane lies, and on the diameters of the parallel nut.',
    },
    designation: {
      slug: 'designation',
      title: 'Designation',
      summary: 'R is the taper bolt, Rc the taper nut and Rp the parallel nut. There are no classes.',
    },
    profile: {
      slug: 'profile',
      title: 'Profile',
      summary: 'A symmetric 55° profile with rounded crests and roots. A taper thread changes its diameter by 1 in 16.',
    },
    gaugePlane: {
      slug: 'gauge-plane',
      title: 'Gauge plane',
      summary:
        'The plane in which a taper thread has its basic diameters: the gauge length from the small end of the bolt, and half a pitch behind the face of the nut.',
    },
  },
});
