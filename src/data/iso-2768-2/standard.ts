import { defineStandard } from '../standard.ts';

export const iso2768_2 = defineStandard({
  id: 'iso-2768-2',
  name: 'ISO 2768-2',
  title: 'General geometrical tolerances',
  edition: '1989',
  firstHand: false,
  source: 'Three or more reprints that agree in every cell. ISO 22081:2021 has replaced this part.',
  clauses: {
    general: {
      slug: 'classes',
      title: 'Classes H, K and L, and the features that have no table',
      summary:
        'A note names one of three classes for form and position. Circularity and parallelism follow from the tolerance of the size and from a table. Cylindricity, coaxiality, profile, angularity, position and total run-out have no general tolerance.',
    },
    form: {
      table: '1',
      title: 'Straightness and flatness',
      summary: 'The width of the zone, by the length of the line or the longer side of the surface, up to 3000 mm.',
    },
    perpendicularity: {
      table: '2',
      title: 'Perpendicularity',
      summary: 'The width of the zone, by the shorter side of the right angle, up to 3000 mm.',
    },
    symmetry: {
      table: '3',
      title: 'Symmetry',
      summary: 'The width of the zone, by the length of the feature, up to 3000 mm.',
    },
    runout: {
      table: '4',
      title: 'Circular run-out',
      summary: 'One width of the zone for each class, whatever the size.',
    },
  },
});
