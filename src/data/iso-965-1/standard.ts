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
    deviations: {
      table: '1',
      title: 'Fundamental deviations',
      summary:
        'How far positions e to h of a bolt, and G and H of a nut, lie from the basic size, by pitch. Position e is blank below a pitch of 0.5 mm.',
    },
    nutMinor: {
      table: '2',
      title: 'Minor-diameter tolerance of the nut, TD1',
      summary:
        "The tolerance of a nut's minor diameter in grades 4 to 8, by pitch. The coarser grades are blank for fine pitches.",
    },
    boltMajor: {
      table: '3',
      title: 'Major-diameter tolerance of the bolt, Td',
      summary:
        "The tolerance of a bolt's major diameter in grades 4, 6 and 8, by pitch. Grade 8 is blank below a pitch of 0.8 mm.",
    },
    nutPitch: {
      table: '4',
      title: 'Pitch-diameter tolerance of the nut, TD2',
      summary:
        "The tolerance of a nut's pitch diameter in grades 4 to 8, by range of diameters and by pitch, up to 355 mm.",
    },
    boltPitch: {
      table: '5',
      title: 'Pitch-diameter tolerance of the bolt, Td2',
      summary:
        "The tolerance of a bolt's pitch diameter in grades 3 to 9, by range of diameters and by pitch, up to 355 mm.",
    },
    multiStart: {
      number: '9',
      title: 'Multi-start threads (not held)',
      summary:
        'This clause deals with threads of several starts. toltrace does not hold it, and gives the limits of the single-start thread.',
    },
  },
});
