import type { EngagementGroup, Hand, ThreadFamily } from '../data/codes.ts';
import { Refusal } from '../trace/refusal.ts';
import { foreignThread } from './foreign-threads.ts';
import { normalise } from './normalise.ts';
import { readNumber, Scanner, token } from './scanner.ts';
import { type Classes, classesText, takeClasses } from './thread-class.ts';

export type OldForm = 'f' | 'm' | 'g';

/** What a designation says, before any standard is asked. Lengths are in mm. */
export interface Designation {
  readonly family: ThreadFamily;
  readonly diameter: number;
  /** A number that can only be the pitch. */
  readonly pitch?: number;
  /** A number after the diameter that the rules must tell from a length. */
  readonly pitchOrLength?: number;
  readonly lead?: number;
  /** In place of the lead, in a structured input. */
  readonly starts?: number;
  readonly screwLength?: number;
  readonly classes: Classes;
  readonly oldForm?: OldForm;
  readonly group?: EngagementGroup;
  readonly hand?: Hand;
}

type Draft = { -readonly [Key in keyof Designation]: Designation[Key] };

const PREFIXES: Readonly<Record<ThreadFamily, string>> = { METRIC: 'M', BUTTRESS: 'S', TRAPEZOIDAL: 'Tr' };
const FAMILIES = new Map(
  Object.entries(PREFIXES).map(([family, prefix]) => [prefix.toLowerCase(), family as ThreadFamily]),
);

const START = token(`(${[...FAMILIES.keys()].join('|')}) #`);
const LEAD_AND_PITCH = token(String.raw`x (?:Ph )?# (?:\( P # \)|(?:- )?P #)`);
const NAMED_PITCH = token('(?:[x-] )?P #');
const AFTER_TIMES = token('x #');
// After a dash, a whole number with a letter is a class: M10-6g, but M6-1x20 and M6-1LH.
const AFTER_DASH = token(String.raw`- (?!\d+ (?!x \d|[lr]h)[a-z])#`);
const PROPERTY_CLASS = /^- ?(?:[345]\.6|[45689]\.8|1[02]\.9)(?!\d)/;
const HAND = token('(?:[-,] )?([LR])H(?![a-z])');
const GROUP = token('- ([SNL])(?![a-z])');
const OLD_FORM = token('([fmg])(?![A-Za-z0-9])', '');
const SEPARATOR = token('[-,]');

export function startsAsThread(text: string): boolean {
  return new Scanner(text).take(START) !== null;
}

export function readDesignation(written: string): Designation {
  const text = normalise(written, 'designation');
  const scanner = new Scanner(text);
  const [prefix = '', diameter] = scanner.take(START) ?? [];
  const family = FAMILIES.get(prefix.toLowerCase());
  if (!family) throw foreignThread(text) ?? notADesignation(text);
  const draft: Draft = { family, diameter: readNumber('The diameter', diameter), classes: {} };
  takeHand(scanner, draft);
  takePitch(scanner, draft);
  const size = scanner.read;
  while (scanner.rest !== '') {
    const { read, rest } = scanner;
    if (takeHand(scanner, draft) || takeLength(scanner, draft) || takeGroup(scanner, draft)) continue;
    if (takeOldForm(scanner, draft) || takeWrittenClasses(scanner, draft, size)) continue;
    throw foreignThread(text) ?? unreadableRest(read, rest);
  }
  return draft;
}

function takePitch(scanner: Scanner, draft: Draft): void {
  const multiStart = scanner.take(LEAD_AND_PITCH);
  if (multiStart) {
    draft.lead = readNumber('The lead', multiStart[0]);
    draft.pitch = readNumber('The pitch', multiStart[1] ?? multiStart[2]);
    return;
  }
  if (draft.family === 'METRIC' && PROPERTY_CLASS.test(scanner.rest)) {
    const message = `"${scanner.rest}" looks like a property class, which is no part of a thread designation.`;
    throw new Refusal('UNREADABLE', message, { guesses: [scanner.read + scanner.rest.replace(PROPERTY_CLASS, '')] });
  }
  const named = scanner.take(NAMED_PITCH);
  const [number] = named ?? scanner.take(AFTER_TIMES) ?? scanner.take(AFTER_DASH) ?? [];
  if (number) draft[named ? 'pitch' : 'pitchOrLength'] = readNumber('The pitch', number);
}

function takeLength(scanner: Scanner, draft: Draft): boolean {
  const [length] = (draft.screwLength === undefined && scanner.take(AFTER_TIMES)) || [];
  if (!length) return false;
  const hasPitch = (draft.pitch ?? draft.pitchOrLength) !== undefined;
  draft[hasPitch ? 'screwLength' : 'pitchOrLength'] = readNumber('The length', length);
  return true;
}

function takeHand(scanner: Scanner, draft: Draft): boolean {
  const [letter] = (!draft.hand && scanner.take(HAND)) || [];
  if (letter) draft.hand = letter.toUpperCase() === 'L' ? 'LEFT' : 'RIGHT';
  return letter !== undefined;
}

/** Only after a class: a lone L is as often meant for left-hand. */
function takeGroup(scanner: Scanner, draft: Draft): boolean {
  const [letter] = (!draft.group && hasClasses(draft) && scanner.take(GROUP)) || [];
  if (letter) draft.group = letter.toUpperCase() as EngagementGroup;
  return letter !== undefined;
}

function takeOldForm(scanner: Scanner, draft: Draft): boolean {
  if (draft.family !== 'METRIC' || draft.oldForm || hasClasses(draft)) return false;
  const [letter] = scanner.take(OLD_FORM) ?? [];
  if (!letter) return false;
  // M10x1.56g and M10x6g are far more likely to have lost a dash than to be old forms.
  const [, size, threadClass] = /^(.*[x\d])([468] ?[fg])$/i.exec(scanner.read) ?? [];
  if (size && (draft.pitch ?? draft.pitchOrLength) !== undefined) {
    throw new Refusal('UNREADABLE', `"${scanner.read}" is ambiguous: put a dash before the class.`, {
      guesses: [`${size.replace(/x$/i, '')}-${threadClass}`],
    });
  }
  draft.oldForm = letter as OldForm;
  return true;
}

function takeWrittenClasses(scanner: Scanner, draft: Draft, size: string): boolean {
  if (hasClasses(draft) || draft.oldForm) return false;
  scanner.take(SEPARATOR);
  draft.classes = takeClasses(scanner, size) ?? {};
  return hasClasses(draft);
}

export function hasClasses({ classes }: Pick<Designation, 'classes'>): boolean {
  return classes.INTERNAL !== undefined || classes.EXTERNAL !== undefined;
}

function notADesignation(text: string): Refusal {
  return new Refusal(
    'UNREADABLE',
    `"${text}" is not a thread designation, which starts with M, S or Tr and the diameter, as in M10-6g.`,
    { guesses: [`M${text.replace(/^(MF|M-|Ø) ?/i, '')}`] },
  );
}

/** No guess drops a word: what is left would name another thread. */
function unreadableRest(read: string, rest: string): Refusal {
  const guesses = [
    read + rest.replace(/^-? ?([a-z]) ?(\d)$/i, '-$2$1'),
    (read + rest).replace(/(?<=\d)(\d[a-z])$/i, '-$1'),
    read + rest.replace(/^-? ?(L|left([ -]hand(ed)?)?|links)$/i, '-LH'),
    read + rest.replace(/^(- ?\d{1,2}\.\d|[^\p{L}\p{N}]+)$/u, ''),
  ];
  return new Refusal('UNREADABLE', `Cannot read "${rest}" after "${read}".`, { guesses });
}

/** The canonical form: ASCII, and read back as the same thread. */
export function designationText({ family, diameter, pitch, lead = pitch, classes, group, hand }: Designation): string {
  const multiStart = family === 'METRIC' ? `Ph${lead}P${pitch}` : `${lead}(P${pitch})`;
  const size = `${PREFIXES[family]}${diameter}${pitch === undefined ? '' : `x${lead === pitch ? pitch : multiStart}`}`;
  return [size, classesText(classes), group, hand === 'LEFT' && 'LH'].filter(Boolean).join('-');
}
