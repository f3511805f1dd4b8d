import type { Vocabulary, Word } from './vocabulary.ts';

export interface Token {
  /** "number", "letter", "end", the meaning of a word, or else the sign itself. */
  readonly symbol: string;
  /** In plain symbols. */
  readonly text: string;
  /** Where it lies in the plain text. */
  readonly start: number;
  readonly end: number;
  /** Whether a space comes before it. */
  readonly spaced: boolean;
}

const SPACE = 0x20;
const NUMBER = /\d+(?:[.,]\d+)?|\.\d+/y;
/** After an abbreviation, the stop in "max.05" is a decimal point; in "max.5" and "max.0.5" it is not. */
const FULL_STOP = /\.(?!0\d+(?![\d.,]))/y;

function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** A space in a word stands for any number of them. */
function endOfWord({ spelling }: Word, text: string, start: number): number | undefined {
  let at = start;
  for (let letter = 0; letter < spelling.length; letter++) {
    const code = spelling.charCodeAt(letter);
    if (code === SPACE) while (text.charCodeAt(at) === SPACE) at++;
    else if (text.charCodeAt(at++) !== code) return undefined;
  }
  return at;
}

function isLetter(small: string): boolean {
  return small >= 'a' && small <= 'z';
}

/** The longest word that starts here. */
function wordAt(
  text: string,
  small: string,
  start: number,
  words: readonly Word[],
): { meaning: string; end: number } | undefined {
  for (const word of words) {
    const end = endOfWord(word, small, start);
    if (end !== undefined)
      return { meaning: word.meaning, end: (word.isAbbreviation && endOfMatch(FULL_STOP, text, end)) || end };
  }
  return undefined;
}

/** The second step of reading. Letters that spell no word come one by one, as a designation runs them together. */
export function tokensOf(text: string, vocabulary: Vocabulary): Token[] {
  const small = text.toLowerCase();
  const words = vocabulary();
  const tokens: Token[] = [];
  let previous = '';
  for (let start = 0; start < text.length; ) {
    const initial = small.charAt(start);
    if (initial === ' ') {
      start++;
      continue;
    }
    const spaced = text[start - 1] === ' ';
    const numberEnd = initial <= '9' && initial >= '.' ? endOfMatch(NUMBER, text, start) : undefined;
    const isInsideWord = previous === 'letter' && !spaced && isLetter(initial) && small[start - 1] !== 'x';
    const candidates = numberEnd || isInsideWord ? undefined : words.get(initial);
    const word = candidates && wordAt(text, small, start, candidates);
    const end = numberEnd ?? word?.end ?? start + 1;
    previous = numberEnd ? 'number' : (word?.meaning ?? (isLetter(initial) ? 'letter' : initial));
    tokens.push({ symbol: previous, text: text.slice(start, end), start, end, spaced });
    start = end;
  }
  tokens.push({ symbol: 'end', text: '', start: text.length, end: text.length, spaced: text.endsWith(' ') });
  return tokens;
}
