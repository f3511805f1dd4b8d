import { answerThreadParts } from '../../tolerances/threads/answer.ts';
import { builder } from '../builder.ts';
import { HandEnum, ThreadFamilyEnum } from '../enums.ts';
import { basisArg, engagementLengthArg, ThreadResult } from './thread.ts';

const ThreadInput = builder.inputType('ThreadInput', {
  description: 'A thread as a form gives it. With neither class, both are assumed.',
  fields: (t) => ({
    family: t.field({ type: ThreadFamilyEnum, description: 'The kind of thread.' }),
    diameterMm: t.float({
      description: 'The nominal diameter: 6.35 for 1/4-20, 20.955 for G 1/2, as `standardThreads` gives it.',
    }),
    pitchMm: t.float({ required: false, description: 'A metric thread may leave it out for its coarse pitch.' }),
    threadsPerInch: t.float({
      required: false,
      description: 'In place of pitchMm, for an inch or a pipe thread. A pipe thread needs neither.',
    }),
    starts: t.int({ defaultValue: 1, description: 'The number of starts.' }),
    internalClass: t.string({ required: false, description: 'Such as "6H" or "2B", or "Rc" or "Rp".' }),
    externalClass: t.string({ required: false, description: 'Such as "6g", "5g6g", "2A" or "A", or "R".' }),
    hand: t.field({ type: HandEnum, defaultValue: 'RIGHT', description: 'The direction of the helix.' }),
  }),
});

builder.queryField('threadFrom', (t) =>
  t.field({
    type: ThreadResult,
    description: 'As `thread`, from parts in place of a designation. Its suggestions are designations.',
    cost: { work: 300 },
    args: {
      input: t.arg({ type: ThreadInput, description: 'The thread.' }),
      engagementLengthMm: t.arg.float(engagementLengthArg),
      basis: t.arg(basisArg),
    },
    resolve: (_, { input, basis, engagementLengthMm }) =>
      answerThreadParts(input, { basis, engagementLengthMm: engagementLengthMm ?? undefined }),
  }),
);
