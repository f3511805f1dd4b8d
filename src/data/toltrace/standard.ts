import { defineStandard } from '../standard.ts';

/** What no standard decides is cited as our own, so that no clause is credited with it. */
export const conventions = defineStandard({
  id: 'toltrace',
  name: 'toltrace convention',
  title: 'Conventions of toltrace, where no standard that it holds decides',
  edition: null,
  firstHand: true,
  source: 'Not a standard: common drawing and workshop practice, set out in the documentation.',
  clauses: {
    notation: { slug: 'notation', title: 'How a designation or callout is read' },
    geometry: { slug: 'geometry', title: 'Geometry that follows from the profile and the limits' },
    workshop: { slug: 'workshop', title: 'Tensile stress area and tap drill' },
    wires: { slug: 'wires', title: 'Measurement over wires' },
    inspection: { slug: 'inspection', title: 'Which tolerance governs, and what passes' },
    tables: {
      slug: 'tables',
      title: 'Table or formula',
      summary:
        'A printed value holds over its formula. A formula answers where a table has no entry or the caller asks for it. A blank cell is refused, and so is what toltrace does not hold.',
    },
  },
});
