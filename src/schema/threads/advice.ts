import { classText } from '../../notation/thread-class.ts';
import { answerForSize } from '../../tolerances/threads/answer.ts';
import { type Advice, advise, isRecommended, type Recommendation } from '../../tolerances/threads/workshop/advice.ts';
import { clausesOf } from '../../trace/walk.ts';
import { builder } from '../builder.ts';
import { EngagementGroupEnum, QualityEnum, SurfaceEnum } from '../enums.ts';
import { resultOf } from '../refusal.ts';
import { EngagementType, engagementLengthArg, ThreadResult } from './thread.ts';

const RecommendationType = builder.objectRef<Recommendation>('ClassRecommendation').implement({
  description: 'A recommended class.',
  fields: (t) => ({
    toleranceClass: t.string({
      description: 'Such as "6H" or "7g6g".',
      resolve: ({ threadClass }) => classText(threadClass),
    }),
    pitchGrade: t.int({
      nullable: true,
      description: 'The grade of the pitch diameter; null for a class that names none.',
      resolve: ({ threadClass }) => threadClass.pitch.grade,
    }),
    crestGrade: t.exposeInt('crestGrade', {
      nullable: true,
      description:
        "The grade of the nut's minor or the bolt's major diameter. Null for a buttress thread, where these are 4H and h9 whatever the class.",
    }),
    commercialFastener: t.exposeBoolean('commercialFastener', {
      description: 'Whether DIN 13-14 Table 5 lists the class for this quality.',
    }),
    thread: t.field({
      type: ThreadResult,
      description: 'Its limits, or a refusal where the tables lack the class for this size.',
      cost: { work: 300 },
      resolve: (advised) => advised.thread(),
    }),
  }),
});

const ClassAdvice = builder.objectRef<Advice>('ClassAdvice').implement({
  description: 'The classes that the standard recommends.',
  fields: (t) => ({
    size: t.exposeString('size', { description: 'Canonical: "M10x1.5".' }),
    engagement: t.expose('engagement', { type: EngagementType, description: 'The group that the advice is for.' }),
    internal: t.expose('internal', {
      type: [RecommendationType],
      description: 'For the nut, the first choice first.',
      cost: { items: 4 },
    }),
    external: t.expose('external', {
      type: [RecommendationType],
      description: 'For the bolt, the first choice first.',
      cost: { items: 4 },
    }),
    notices: t.field({
      type: ['Notice'],
      description: 'What a reader of the advice should know.',
      cost: { items: 'as found', work: 300 },
      resolve: (advice) => advice.notices(),
    }),
    decisions: t.expose('decisions', {
      type: ['Decision'],
      description: 'Every question that the rules settled.',
      cost: { items: 20 },
    }),
    clauses: t.field({
      type: ['Clause'],
      description: 'Every clause behind the advice, once.',
      cost: { items: 12, work: 10 },
      resolve: ({ decisions }) => clausesOf([], decisions),
    }),
  }),
});

const ClassAdviceResult = resultOf('ClassAdvice', ClassAdvice);

builder.queryField('classAdvice', (t) =>
  t.field({
    type: ClassAdviceResult,
    description: 'Which class should I use? For metric and buttress threads.',
    cost: { work: 300 },
    args: {
      size: t.arg.string({ description: 'A designation with no class: "M10", "S40x7".' }),
      quality: t.arg({ type: QualityEnum, defaultValue: 'MEDIUM', description: 'How accurate the thread must be.' }),
      engagementLengthMm: t.arg.float(engagementLengthArg),
      group: t.arg({
        type: EngagementGroupEnum,
        required: false,
        description: 'In place of a length. With neither, N.',
      }),
      surface: t.arg({ type: SurfaceEnum, defaultValue: 'BRIGHT', description: 'The surface of a metric thread.' }),
    },
    resolve: (_, { size, ...request }) => answerForSize(size, (text) => advise(text, request)),
  }),
);

builder.objectField('Thread', 'recommended', (t) =>
  t.boolean({
    nullable: true,
    description:
      'Whether each class is recommended for the engagement group, and the fit too. Null for a trapezoidal thread.',
    cost: { work: 250 },
    resolve: isRecommended,
  }),
);
