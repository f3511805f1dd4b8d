import { normalised } from '../../grid.ts';

/** A longer text is not taken for a heading, a unit or a word of any other list. */
export const LONGEST_WORD = 100;

const SPELT: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', é: 'e', è: 'e', ё: 'е' };

/** A word without its case, accents and punctuation. A sign at either end is kept: "+Tol" is not "-Tol". */
export function fold(text: string): string {
  // Measured before and after, as one character can normalise to eighteen.
  const word = text.length > LONGEST_WORD ? text : normalised(text, 'NFKC');
  if (word.length > LONGEST_WORD) return text;
  return word
    .toLowerCase()
    .replace(/[äöüßéèё]/g, (letter) => SPELT[letter] ?? letter)
    .replace(/\+ ?\/? ?[-−–]/g, '±')
    .replace(/^[([]?[-−–]|[-−–][)\]]?$/g, '−')
    .replace(/[^\p{L}\p{N}#+−±°%"✓✔✗✘○×]/gu, '');
}

/** Looks a text up in lists of words parted by bars. */
export function lookUp<Meaning extends string>(
  lists: Readonly<Partial<Record<Meaning, string>>>,
): (text: string) => Meaning | undefined {
  const entries = Object.entries(lists) as [Meaning, string][];
  const words = new Map(
    entries.flatMap(([meaning, list]) => list.split('|').map((word) => [fold(word.trim()), meaning])),
  );
  return (text) => words.get(fold(text));
}
