// Grapheme_Extend adds two half-width kana signs, which decompose into marks.
const PILE_OF_MARKS = /[\p{M}\p{Grapheme_Extend}]{31}/u;

/** Normalising sorts a run of combining marks in quadratic time, so a run longer than any language has is left alone. */
export function normalised(text: string, form: 'NFC' | 'NFKC'): string {
  return PILE_OF_MARKS.test(text) ? text : text.normalize(form);
}
