import { defineStandard } from '../standard.ts';

export const iso261 = defineStandard({
  id: 'iso-261',
  name: 'ISO 261',
  title: 'The plan of ISO metric threads',
  edition: '1998',
  firstHand: false,
  source: 'One transcription, M1 to M68.',
  clauses: {
    plan: {
      slug: 'plan',
      title: 'Diameters and their pitches',
      summary:
        'The standard diameters, ranked as first, second or third choice, each with its fine pitches and, for most, a coarse one. A designation with no pitch means the coarse one.',
    },
  },
});
