import { MAX_TEXT_LENGTH } from '../support/input-limits.ts';
import { countWork, WORK } from '../support/work.ts';
import { Refusal } from '../trace/refusal.ts';

// Cyrillic and Greek letters that look like the Latin ones of a designation.
const LOOK_ALIKES = 'АВСЕНКМРТХУЅЈасеһкмнртхуѕјΑΒΕΖΗΚΜΝΡΤΧΥχ';
const LATIN = 'ABCEHKMPTXYSJacehkmHptxysjABEZHKMNPTXYx';

/**
 * Gives one spelling to all that people type and paste for the same sign. Unicode's NFKC is not used:
 * it would turn M10² into M102.
 */
export function normalise(text: string, kind: string): string {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new Refusal('UNREADABLE', `The ${kind} has ${text.length} characters; the limit is ${MAX_TEXT_LENGTH}.`);
  }
  countWork(WORK.reading + Math.floor(text.length * WORK.character));
  if (/(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/.test(text) && /\d\.\d/.test(text)) {
    throw new Refusal(
      'UNREADABLE',
      `"${text}" is ambiguous: it has a decimal point, so its comma may mark thousands. Leave the comma out.`,
    );
  }
  const normal = text
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\p{Pd}\u00ad\u2212\u2043]/gu, '-')
    .replace(/[×✕✖⨯*∗]/g, 'x')
    .replace(/[⁄∕]/g, '/')
    .replace(/[øØ⌀∅ΦφϕФф]/g, 'Ø')
    .replace(/[\u0370-\u04ff]/g, (letter) => LATIN[LOOK_ALIKES.indexOf(letter)] ?? letter)
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/\s+/g, ' ')
    .trim();
  if (normal === '') throw new Refusal('UNREADABLE', `The ${kind} is empty.`);
  return normal;
}
