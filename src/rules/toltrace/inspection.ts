import { conventions as standard } from '../../data/toltrace/standard.ts';
import { below, from, is, over, upTo } from '../engine/conditions.ts';
import { flag, measure, millimetres } from '../engine/facts.ts';
import { defineRuleSet } from '../engine/rule.ts';

const { clauses } = standard;

const clause = clauses.inspection;

export const governingTolerance = defineRuleSet<
  { reference: boolean; 'own tolerance': boolean; 'general note': boolean },
  'OWN' | 'GENERAL' | 'NONE'
>({
  standard,
  question: 'Which tolerance governs?',
  facts: { reference: flag, 'own tolerance': flag, 'general note': flag },
  rules: [
    {
      name: 'reference-size',
      clause,
      summary: 'A bracketed reference size has no tolerance.',
      when: [is('reference', true)],
      outcome: 'NONE',
      overrides: ['own-tolerance', 'general-tolerance', 'no-tolerance'],
    },
    {
      name: 'own-tolerance',
      clause,
      summary: "The callout's own tolerance or class governs.",
      when: [is('own tolerance', true)],
      outcome: 'OWN',
      overrides: ['general-tolerance', 'no-tolerance'],
    },
    {
      name: 'general-tolerance',
      clause,
      summary: 'The general note governs a callout that has no tolerance of its own.',
      when: [is('general note', true)],
      outcome: 'GENERAL',
    },
    {
      name: 'no-tolerance',
      clause,
      summary: 'The callout has no tolerance of its own, and no general note is given.',
      when: [is('general note', false)],
      refuse: 'NOT_DEFINED',
    },
  ],
});

export const measuredFeature = defineRuleSet<
  { measured: boolean; 'one side': boolean; 'diameter known': boolean },
  boolean
>({
  standard,
  question: 'Does the callout name one size to inspect?',
  facts: { measured: flag, 'one side': flag, 'diameter known': flag },
  rules: [
    {
      name: 'one-feature',
      clause,
      summary: 'The callout names one diameter of one part.',
      when: [is('one side', true), is('diameter known', true)],
      outcome: true,
      overrides: ['several-features-unmeasured'],
    },
    {
      name: 'several-features-unmeasured',
      clause,
      summary: 'Nothing is measured, so the callout may stand for several sizes.',
      when: [is('measured', false)],
      outcome: false,
    },
    {
      name: 'side-ambiguous',
      clause,
      summary: 'A measured value needs a callout with the class of just one part, internal or external.',
      when: [is('measured', true), is('one side', false)],
      refuse: 'UNREADABLE',
    },
    {
      name: 'diameter-ambiguous',
      clause,
      summary: 'A measured thread needs the diameter that was measured: major, pitch or minor.',
      when: [is('measured', true), is('one side', true), is('diameter known', false)],
      refuse: 'UNREADABLE',
    },
  ],
});

export const conformance = defineRuleSet<{ margin: number }, 'PASS' | 'FAIL'>({
  standard,
  question: 'Does the measured value conform?',
  facts: { margin: measure('') },
  rules: [
    {
      name: 'within-limits',
      clause,
      summary: 'A value between the limits, or exactly on one, passes.',
      when: [from('margin', 0)],
      outcome: 'PASS',
    },
    {
      name: 'beyond-limits',
      clause,
      summary: 'A value beyond a limit fails.',
      when: [below('margin', 0)],
      outcome: 'FAIL',
    },
  ],
});

/** 2 mm is the widest tolerance of ISO 2768-2, so a larger number is hardly meant as one. */
export const geometricNumber = defineRuleSet<
  { number: number; symbol: boolean; 'length wanted': boolean },
  'TOLERANCE' | 'SIZE'
>({
  standard,
  question: 'Is the number after {a feature} a tolerance or a size?',
  facts: { number: millimetres, symbol: flag, 'length wanted': flag },
  rules: [
    {
      name: 'feature-number-size',
      clause: clauses.notation,
      summary: 'A number over 2 mm after the name of a feature is the size that picks its row.',
      when: [over('number', 2), is('symbol', false)],
      outcome: 'SIZE',
      overrides: ['feature-number-ambiguous'],
    },
    {
      name: 'feature-number-in-frame',
      clause: clauses.notation,
      summary: 'A number up to 2 mm after a symbol is its tolerance, as in a tolerance frame.',
      when: [upTo('number', 2), is('symbol', true)],
      outcome: 'TOLERANCE',
      overrides: ['feature-number-ambiguous'],
    },
    {
      name: 'feature-number-tolerance',
      clause: clauses.notation,
      summary: 'A number up to 2 mm is the tolerance where no length is lacking.',
      when: [upTo('number', 2), is('symbol', false), is('length wanted', false)],
      outcome: 'TOLERANCE',
      overrides: ['feature-number-ambiguous'],
    },
    {
      name: 'feature-number-ambiguous',
      clause: clauses.notation,
      summary: 'The number could be a tolerance or a length. Write "max" before a tolerance, or "L=" before a length.',
      when: [],
      refuse: 'UNREADABLE',
    },
  ],
});

export const plausibleDeviation = defineRuleSet<{ deviation: number; 'deviation/size': number; 'minus only': boolean }>(
  {
    standard,
    question: 'Is the number after the size a deviation?',
    here: '',
    facts: { deviation: measure(''), 'deviation/size': measure(''), 'minus only': flag },
    rules: [
      {
        name: 'deviation-plausible',
        clause: clauses.notation,
        summary: 'A signed number after a size is a deviation, in the unit of the size.',
        when: [],
        outcome: true,
      },
      {
        name: 'deviation-or-second-limit',
        clause: clauses.notation,
        summary:
          'The number after the dash looks like a second limit. Write one size with its deviations, as in "25 +0.1/0".',
        when: [is('minus only', true), from('deviation/size', 0.5)],
        refuse: 'UNREADABLE',
        overrides: ['deviation-plausible', 'deviation-or-micrometres'],
      },
      {
        name: 'deviation-or-micrometres',
        clause: clauses.notation,
        summary: 'A deviation this large is more likely meant in µm. Write it in mm.',
        when: [over('deviation', 5), over('deviation/size', 0.25)],
        refuse: 'UNREADABLE',
        overrides: ['deviation-plausible'],
      },
    ],
  },
);
