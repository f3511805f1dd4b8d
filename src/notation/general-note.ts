import { Refusal } from '../trace/refusal.ts';
import { normalise } from './normalise.ts';

export interface GeneralNote {
  /** f, m, c or v. */
  readonly linear?: string;
  /** H, K or L. */
  readonly geometric?: string;
  readonly envelope: boolean;
  /** Another standard that was named, with the same values. */
  readonly equivalent?: string;
}

const LABEL = /^(general tolerances?|allgemeintoleranz(en)?)( (to|per|nach|acc\.?( to)?))?:? ?/i;
const ISO_NAME = /^(?:DIN ?)?(?:EN ?)?(?:ISO ?)?2768(?: ?(?:-|T|Teil|Part) ?[12](?!\d))?(?: ?: ?\d{4}(?:-\d\d)?)?/i;
const JIS_NAME = /^JIS ?B ?04(?:05|19)(?: ?[:-] ?\d{4})?/i;
const WORDS: readonly (readonly [RegExp, string])[] = [
  [/sehr grob|very coarse/i, 'v'],
  [/grob|coarse/i, 'c'],
  [/mittel|medium/i, 'm'],
  [/fein|fine/i, 'f'],
];
const CLASSES = /^([fmcv])?([hkl])?(e)?$/i;

export function startsAsNote(text: string): boolean {
  return /^(DIN|EN ?ISO|ISO|JIS)(?![a-z])|^2768 ?- ?([12] ?-? ?)?[a-z]/i.test(text) || LABEL.test(text);
}

export function readGeneralNote(written: string): GeneralNote {
  const text = normalise(written, 'note').replace(LABEL, '');
  const [equivalent] = JIS_NAME.exec(text) ?? [];
  const [name = equivalent] = ISO_NAME.exec(text) ?? [];
  if (name === undefined) {
    const [other] = /DIN ?7168|ISO ?22081/i.exec(text) ?? [];
    if (other)
      throw new Refusal('UNSUPPORTED', `${other} does not have the values of ISO 2768, and toltrace does not hold it.`);
    throw new Refusal('UNREADABLE', `"${text}" is not a general-tolerance note, such as "ISO 2768-mK".`, {
      guesses: [`ISO 2768-${text}`, text.replace(/^.*?(?=2768)/, '')],
    });
  }
  const rest = text.slice(name.length);
  const letters = WORDS.reduce((found, [word, letter]) => found.replace(word, letter), rest).replace(
    /class|klasse|[- ]|\.$/gi,
    '',
  );
  const [, linear, geometric, envelope] = CLASSES.exec(letters) ?? [];
  if (!linear && !geometric) {
    const cause = letters ? `"${rest.replace(/^[- ]+/, '')}" is no class of ISO 2768` : 'The note names no class';
    throw new Refusal('UNREADABLE', `${cause}: write f, m, c or v, then H, K or L, or just one of them.`, {
      guesses: letters ? [`ISO 2768-${[...letters].reverse().join('')}`] : ['ISO 2768-m', 'ISO 2768-mK'],
    });
  }
  return { linear: linear?.toLowerCase(), geometric: geometric?.toUpperCase(), envelope: !!envelope, equivalent };
}

export function noteText({ linear = '', geometric = '', envelope }: GeneralNote): string {
  return `ISO 2768-${linear}${geometric}${envelope ? '-E' : ''}`;
}
