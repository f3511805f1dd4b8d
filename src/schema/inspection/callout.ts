import { answerCallout } from '../../inspection/callouts/any-callout.ts';
import { Refusal } from '../../trace/refusal.ts';
import { builder } from '../builder.ts';
import { unitArg } from '../enums.ts';
import { FitType } from '../sizes/fit.ts';
import { GeneralTolerancesType } from '../sizes/general-tolerances.ts';
import { basisArg } from '../threads/thread.ts';
import { CharacteristicType } from './characteristic.ts';

const CalloutResult = builder.unionType('CalloutResult', {
  description:
    'The answer to any callout or note. A size, an edge, an angle, a geometric feature or a reference size is a Characteristic.',
  types: ['Thread', FitType, GeneralTolerancesType, CharacteristicType, 'Refusal'],
  resolveType: (answer) => {
    if (answer instanceof Refusal) return 'Refusal';
    if ('worst' in answer) return 'Characteristic';
    if ('sides' in answer) return 'Thread';
    return 'envelope' in answer ? 'GeneralTolerances' : 'Fit';
  },
});

builder.queryField('callout', (t) =>
  t.field({
    type: CalloutResult,
    description:
      'The limits of whatever is written, for a caller who does not know its kind. Of several parts it answers the first; `inspect` gives them all.',
    cost: { work: 300 },
    args: {
      text: t.arg.string({ description: 'A thread, a fit, a size, an edge, an angle, a geometric feature or a note.' }),
      note: t.arg.string({
        required: false,
        description: 'The general note, for a callout with no tolerance of its own.',
      }),
      unit: t.arg(unitArg),
      basis: t.arg(basisArg),
    },
    resolve: (_, { text, note, unit, basis }) => answerCallout(text, note, unit, basis),
  }),
);
