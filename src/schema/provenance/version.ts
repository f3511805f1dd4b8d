import { dataVersion } from '../../rules/version.ts';
import { release } from '../../support/release.ts';
import { builder } from '../builder.ts';

const Version = builder.objectRef<{ release: string; data: string }>('Version').implement({
  description: 'What gave an answer, for a report to quote.',
  fields: (t) => ({
    release: t.exposeString('release', { description: 'The version of the program.' }),
    data: t.exposeString('data', {
      description: 'A digest of the tables, citations and rules. It changes whenever one of them does.',
    }),
  }),
});

builder.queryField('version', (t) =>
  t.field({
    type: Version,
    description: 'The version of the program and of its data and rules.',
    resolve: () => ({ release, data: dataVersion() }),
  }),
);
