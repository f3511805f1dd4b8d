import type { Side } from '../data/codes.ts';
import { Refusal } from '../trace/refusal.ts';
import { Scanner, token } from './scanner.ts';

export interface Zone {
  readonly grade: number;
  readonly position: string;
}

/** `5g6g`: the pitch diameter first, then the crest diameter. A class of one half serves both. */
export interface ThreadClass {
  readonly pitch: Zone;
  readonly crest: Zone;
}

export type Classes = Readonly<Partial<Record<Side, ThreadClass>>>;

export function sideOf({ position }: Zone): Side {
  return position === position.toUpperCase() ? 'INTERNAL' : 'EXTERNAL';
}

export function isCompound({ pitch, crest }: ThreadClass): boolean {
  return pitch.grade !== crest.grade || pitch.position !== crest.position;
}

export function classText(threadClass: ThreadClass): string {
  const { pitch, crest } = threadClass;
  return `${pitch.grade}${pitch.position}${isCompound(threadClass) ? `${crest.grade}${crest.position}` : ''}`;
}

export function classesText({ INTERNAL, EXTERNAL }: Classes): string {
  return [INTERNAL, EXTERNAL].flatMap((threadClass) => (threadClass ? classText(threadClass) : [])).join('/');
}

// A letter that starts LH, RH or a word is no position, and nor is an x before a number.
const ZONE = token(String.raw`(\d{1,2}) (?!x \d)([a-z])(?=$|[^a-z]|[lr]h|x \d)`);
const SLASH = token('/');

function takeZone(scanner: Scanner): Zone | null {
  const [grade, position] = scanner.take(ZONE) ?? [];
  return position ? { grade: Number(grade), position } : null;
}

function takeClass(scanner: Scanner): ThreadClass | null {
  const pitch = takeZone(scanner);
  return pitch && { pitch, crest: takeZone(scanner) ?? pitch };
}

function asSide(side: Side, { pitch, crest }: ThreadClass): string {
  const text = classText({ pitch, crest });
  return side === 'INTERNAL' ? text.toUpperCase() : text.toLowerCase();
}

/** Reads a class or a fit. The guesses of its refusals are classes, to be put after `size`. */
export function takeClasses(scanner: Scanner, size: string): Classes | null {
  const first = takeClass(scanner);
  if (!first) return null;
  const refuse = (cause: string, ...classes: string[]): never => {
    throw new Refusal('UNREADABLE', cause, { guesses: classes.map((text) => `${size}-${text}`) });
  };
  const isFit = scanner.take(SLASH) !== null;
  const second = isFit ? takeClass(scanner) : null;
  if (isFit && !second) refuse('The class of the bolt is missing after the "/".', classText(first));
  for (const written of second ? [first, second] : [first]) {
    const { pitch, crest } = written;
    if (sideOf(pitch) === sideOf(crest)) continue;
    const [nut, bolt] = sideOf(pitch) === 'INTERNAL' ? [pitch, crest] : [crest, pitch];
    refuse(
      `${classText(written)} mixes a nut's capital letter with a bolt's small one; a fit has a "/" between them.`,
      classesText({ INTERNAL: { pitch: nut, crest: nut }, EXTERNAL: { pitch: bolt, crest: bolt } }),
    );
  }
  if (!second) return { [sideOf(first.pitch)]: first };
  if (sideOf(first.pitch) === 'INTERNAL' && sideOf(second.pitch) === 'EXTERNAL') {
    return { INTERNAL: first, EXTERNAL: second };
  }
  const swapped = sideOf(first.pitch) !== sideOf(second.pitch);
  const [nut, bolt] = swapped ? [second, first] : [first, second];
  return refuse(
    'A fit names the nut first, with a capital letter, and then the bolt, with a small one.',
    `${asSide('INTERNAL', nut)}/${asSide('EXTERNAL', bolt)}`,
  );
}

/** Reads a class that stands alone, as in a rule or a structured input. */
export function readClass(text: string, side: Side): ThreadClass {
  const scanner = new Scanner(text);
  const threadClass = takeClass(scanner);
  if (threadClass && scanner.rest === '' && sideOf(threadClass.pitch) === side && sideOf(threadClass.crest) === side) {
    return threadClass;
  }
  const example = side === 'INTERNAL' ? 'an internal thread, such as 6H' : 'an external thread, such as 6g';
  throw new Refusal('UNREADABLE', `"${text}" is not a class of ${example}.`);
}
