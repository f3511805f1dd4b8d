import { GRADES, HOLE_LETTERS, SHAFT_LETTERS } from '../data/iso-286-1/symbols.ts';
import { Refusal } from '../trace/refusal.ts';
import { normalise } from './normalise.ts';
import { readNumber, Scanner, token } from './scanner.ts';

export interface FitClass {
  readonly letter: string;
  /** "IT7" */
  readonly grade: string;
}

export interface FitCallout {
  readonly size: number;
  readonly hole?: FitClass;
  readonly shaft?: FitClass;
}

const FIT = token(
  String.raw`(?:Ø |dia\.{0,1} )?#(?: mm)? ([a-z]{1,2}) (\d{1,2})(?: (?:[/-] )?([a-z]{1,2}) (\d{1,2}))?$`,
);

export function looksLikeFit(text: string): boolean {
  return new Scanner(text).take(FIT) !== null;
}

export function readFitCallout(written: string): FitCallout {
  const text = normalise(written, 'callout');
  const [digits, letter, grade, secondLetter, secondGrade] = new Scanner(text).take(FIT) ?? [];
  if (!letter) {
    throw new Refusal('UNREADABLE', `"${text}" is not a size with an ISO 286 class, such as "Ø25 H7" or "25 H7/g6".`, {
      guesses: [`${text} H7`, `${text} h6`],
    });
  }
  const size = readNumber('The size', digits);
  const first = readFitClass(letter, grade, size);
  const isHole = ({ letter }: FitClass): boolean => HOLE_LETTERS.includes(letter);
  if (!secondLetter) return isHole(first) ? { size, hole: first } : { size, shaft: first };
  const second = readFitClass(secondLetter, secondGrade, size);
  if (isHole(first) && !isHole(second)) return { size, hole: first, shaft: second };
  const [hole, shaft] = isHole(first) === isHole(second) ? [first, second] : [second, first];
  throw new Refusal('UNREADABLE', 'A fit names the hole first, in capitals, and then the shaft, in small letters.', {
    guesses: [`${size} ${fitClassText(hole).toUpperCase()}/${fitClassText(shaft).toLowerCase()}`],
  });
}

function readFitClass(written: string, number: string | undefined, size: number): FitClass {
  // Js is the older spelling of JS.
  const [letter, grade] = [written === 'Js' ? 'JS' : written, `IT${number}`];
  if (!HOLE_LETTERS.includes(letter) && !SHAFT_LETTERS.includes(letter)) {
    throw new Refusal('NOT_DEFINED', `ISO 286 has no fundamental deviation "${letter}".`, {
      guesses: [letter.toUpperCase(), letter.toLowerCase(), 'H', 'h'].map((other) => `${size} ${other}${number}`),
    });
  }
  if (!GRADES.includes(grade))
    throw new Refusal('NOT_DEFINED', `ISO 286 has no grade ${grade}: they run from IT01 to IT18.`, {
      guesses: [`${size} ${letter}7`],
    });
  return { letter, grade };
}

export function fitClassText({ letter, grade }: FitClass): string {
  return letter + grade.slice('IT'.length);
}

export function fitText({ size, hole, shaft }: FitCallout): string {
  return `${size} ${[hole, shaft].flatMap((fitClass) => (fitClass ? fitClassText(fitClass) : [])).join('/')}`;
}
