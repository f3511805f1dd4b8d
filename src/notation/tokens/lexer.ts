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
    if (spelling[letter] === ' ') while (text[at] === ' ') at++;
    else if (text[at++] !== spelling[letter]) return undefined;
  }
  return at;
}

function isLetter(small: string): boolean {
  return small >= 'a' && small <= 'z';
}

/** The second step of reading. Letters that spell no word come one by one, as a designation runs them together. */
export function tokensOf(text: string, vocabulary: Vocabulary): Token[] {
  const [small, words] = [text.toLowerCase(), vocabulary()];
  const tokens: Token[] = [];
  let [start, spaced] = [0, false];
  const add = (symbol: string, end: number): void => {
    tokens.push({ symbol, text: text.slice(start, end), start, end, spaced });
    [start, spaced] = [end, false];
  };
  const addWord = (initial: string): boolean => {
    const isInsideWord = !spaced && tokens.at(-1)?.symbol === 'letter' && small[start - 1] !== 'x';
    if (isInsideWord && isLetter(initial)) return false;
    for (const word of words.get(initial) ?? []) {
      const end = endOfWord(word, small, start);
      if (end === undefined) continue;
      add(word.meaning, (word.isAbbreviation && endOfMatch(FULL_STOP, text, end)) || end);
      return true;
    }
    return false;
  };
  while (start < text.length) {
    const initial = small.charAt(start);
    const numberEnd = initial <= '9' ? endOfMatch(NUMBER, text, start) : undefined;
    if (initial === ' ') [start, spaced] = [start + 1, true];
    else if (numberEnd) add('number', numberEnd);
    else if (!addWord(initial)) add(isLetter(initial) ? 'letter' : initial, start + 1);
  }
  add('end', start);
  return tokens;
}
