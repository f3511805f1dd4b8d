import { defineStandard } from '../standard.ts';

export const iso965_1 = defineStandard({
  id: 'iso-965-1',
  name: 'ISO 965-1',
  title: 'Tolerances of ISO metric threads',
  edition: '2013',
  firstHand: false,
  source:
    'A public reprint, confirmed by two other transcriptions, with the tables numbered as in 2013. Td2 over 180 mm at P 8, grade 3, rests on one. DIN 13-14 refers to DIN 13-15 for these tables and says that it agrees in substance with ISO 965-1.',
  clauses: {
    deviations: { table: '1', title: 'Fundamental deviations' },
    nutMinor: { table: '2', title: 'Minor-diameter tolerance of the nut, TD1' },
    boltMajor: { table: '3', title: 'Major-diameter tolerance of the bolt, Td' },
    nutPitch: { table: '4', title: 'Pitch-diameter tolerance of the nut, TD2' },
    boltPitch: { table: '5', title: 'Pitch-diameter tolerance of the bolt, Td2' },
    multiStart: { number: '9', title: 'Multi-start threads (not held)' },
  },
});
