import { defineStandard } from '../standard.ts';

export const iso1502 = defineStandard({
  id: 'iso-1502',
  name: 'ISO 1502',
  title: 'Gauges for ISO metric threads',
  edition: '1996',
  firstHand: false,
  source:
    'Transcriptions of GOST 24997 and GB/T 3934, which agree in every cell. The formulas give every published figure that was found; all of those are of grade 6.',
  clauses: {
    tolerances: {
      number: '12',
      title: 'Tolerances, positions and wear of gauges',
      summary:
        "A gauge's tolerance T, its offset Z from the part's limit, its permitted wear W and the offset m of check plugs all go by the pitch-diameter tolerance of the part.",
    },
    rings: {
      number: '13.1',
      title: 'Ring gauges and their plugs',
      summary:
        "The GO ring lies near the bolt's greatest pitch diameter, and the NOT GO ring just below its least. Plugs check each ring when new and when worn, and set an adjustable one.",
    },
    plugs: {
      number: '13.3',
      title: 'Plug gauges',
      summary:
        "The GO plug lies near the nut's least pitch diameter, and the NOT GO plug just above its greatest. Wear counts from the middle of a plug's tolerance.",
    },
  },
});
