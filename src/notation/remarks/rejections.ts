import { type FormToken, formTokensOf, mayReject, type TokenType } from './form-tokens.ts';
import { readLabel } from './labels.ts';
import { readVerdict } from './verdict-words.ts';

/** A word that could reject is `printed` if the form has it whatever the result, and its answer may stand below it. */
type Standing = 'rejects' | 'printed' | 'harmless';

/** How many tokens around a word are looked at, so that the time stays linear. */
const REACH = 12;

function is(token: FormToken | undefined, ...types: TokenType[]): boolean {
  return token !== undefined && types.includes(token.type);
}

const isZero = (token: FormToken | undefined): boolean => is(token, 'number') && !/[1-9]/.test(token?.text ?? '');

/** One word of a row, with the tokens on either side of it, the nearest first. */
class Mention {
  readonly word: FormToken;
  readonly before: readonly FormToken[];
  readonly after: readonly FormToken[];
  readonly cells: readonly string[];
  /** Whether the row puts each box before its word, and not after it. */
  private readonly areBoxesFirst: boolean;

  constructor(cells: readonly string[], tokens: readonly FormToken[], at: number, areBoxesFirst: boolean) {
    this.cells = cells;
    this.word = tokens[at] as FormToken;
    this.before = tokens.slice(Math.max(0, at - REACH), at).reverse();
    this.after = tokens.slice(at + 1, at + 1 + REACH);
    this.areBoxesFirst = areBoxesFirst;
  }

  /** The tokens of its own sentence on one side. */
  sentence(side: readonly FormToken[]): readonly FormToken[] {
    const end = side.findIndex((token) => token.cell !== this.word.cell || token.type === 'stop');
    return end < 0 ? side : side.slice(0, end);
  }

  /** The tick or the empty box that belongs to the word. */
  get box(): FormToken | undefined {
    const side = this.areBoxesFirst ? this.before : this.after;
    const nearest = side.find((token) => !is(token, 'colon', 'filler', 'stop'));
    return is(nearest, 'tick', 'box') ? nearest : undefined;
  }

  /** The text that labels the word: what stands before a colon in its cell, or else the filled cell to its left. */
  get label(): string {
    const own = this.sentence(this.before);
    const colon = own.findIndex((token) => token.type === 'colon');
    if (colon < 0) {
      const left = this.before[own.length];
      return left && left.cell !== this.word.cell ? (this.cells[left.cell] ?? '') : '';
    }
    return own
      .slice(colon + 1)
      .map(({ text }) => text)
      .reverse()
      .join(' ');
  }
}

/** "If rejected, tag the part", "Rejected parts must be tagged" and "NG = not good" say nothing of this part. */
function isInstruction(mention: Mention): boolean {
  const before = mention.sentence(mention.before);
  const after = mention.sentence(mention.after);
  const next = after.find((token) => !is(token, 'filler'));
  if (before.some((token) => token.type === 'condition')) return true;
  if (is(next, 'modal') || /^(if|unless|means|indicates|denotes|wenn|falls)$/i.test(next?.text ?? '')) return true;
  if (is(after[0], 'equals')) return !is(after[1], 'number', 'yes');
  const defined = before.slice(1).map(({ text }) => text);
  return is(before[0], 'equals') && readLabel(defined.reverse().join(' ')) !== 'RESULT';
}

/** "No parts rejected", "0 failed". In "No 3 failed" and "Part no rejected", "no" is short for "number". */
function isDenied(mention: Mention): boolean {
  const before = mention.sentence(mention.before);
  const nearest = before.find((token) => !is(token, 'filler') && !/^(is|are|was|were|be|been)$/i.test(token.text));
  if (is(nearest, 'no'))
    return !/^no$/i.test(nearest?.text ?? '') || !/^no\. /i.test(mention.cells[mention.word.cell] ?? '');
  return is(nearest, 'nothing') || (isZero(nearest) && !is(before[before.indexOf(nearest as FormToken) + 1], 'colon'));
}

/** One of the choices that a form prints in one cell: "Approved / Rejected". */
function isPrintedChoice(mention: Mention): boolean {
  return [mention.before, mention.after].some((side) => {
    const own = mention.sentence(side);
    const end = own.findIndex((token) => !is(token, 'pass', 'fail', 'weak', 'or'));
    return is(own[0], 'or') && own.slice(0, end < 0 ? undefined : end).some((token) => token.type === 'pass');
  });
}

const MARK_OR_COUNT = /^([x☒☑✓✔☐□-]|\d+)$/i;
const SHORT_VERDICT = /^(ng|nok|not ok|n\.?i\.?o|fail(ed)?)$/i;

/** One of the choices that a form prints in cells side by side, as "Accept" and "Reject". */
function standsBesideItsOpposite({ word, cells }: Mention): boolean {
  const words = cells.flatMap((text, cell) =>
    text && !MARK_OR_COUNT.test(text) && Math.abs(cell - word.cell) <= REACH ? { text, cell } : [],
  );
  const at = words.findIndex(({ cell }) => cell === word.cell);
  if (!readVerdict(words[at]?.text ?? '')) return false;
  const start = words.findLastIndex(({ text }, index) => index < at && !readVerdict(text)) + 1;
  const end = words.findIndex(({ text }, index) => index > at && !readVerdict(text));
  const run = words.slice(start, end < 0 ? undefined : end).map(({ text }) => text.toLowerCase());
  // A word that comes twice is a verdict on each of several parts, and so is "OK, NG" after the name of a check.
  const name = words[start - 1]?.text;
  const isShort = SHORT_VERDICT.test(word.text);
  if (new Set(run).size < run.length || (isShort && name !== undefined && !readLabel(name))) return false;
  return run.some((text) => readVerdict(text) === 'PASS' && (!isShort || /^(ok|i\.?o|good|pass)/.test(text)));
}

/** What follows a word as its answer, as the count does in "Rejected: 0". Undefined if nothing answers it. */
function answerTo(mention: Mention): Standing | undefined {
  const { word, after, cells } = mention;
  const colon = mention.sentence(after).findIndex((token) => !is(token, 'filler', 'no'));
  const hasColon = is(after[colon], 'colon', 'equals');
  const skipped = after.findIndex((token) => token.cell !== word.cell || !is(token, 'filler', 'no'));
  const [answer, next, further] = hasColon ? after.slice(colon + 1) : skipped < 0 ? [] : after.slice(skipped);
  if (!answer) return undefined;
  const isInNextCell = answer.cell !== word.cell;
  // A word that ends a sentence, or answers a label, is no label for the cell after it.
  const isStatement =
    mention.sentence(mention.before).some((token) => is(token, 'word', 'colon')) ||
    readLabel(mention.label) === 'RESULT';
  if (isInNextCell && !hasColon && isStatement && !isLabel(mention)) return undefined;
  const isLast = next?.cell !== answer.cell || is(next, 'stop');
  if (is(answer, 'no') && is(next, 'box', 'tick', 'or', 'yes')) return undefined;
  if (isZero(answer) || is(answer, 'nothing') || (is(answer, 'no') && isLast)) return 'harmless';
  // "12. Signature" is the next field.
  if (is(answer, 'number')) return answer.text.endsWith('.') ? undefined : 'rejects';
  if (is(answer, 'yes')) return is(next, 'no') || (is(next, 'or', 'box') && is(further, 'no')) ? 'harmless' : 'rejects';
  const cell = cells[answer.cell] ?? '';
  const isNextField = isInNextCell && (readLabel(cell) !== undefined || cell.endsWith(':'));
  return hasColon && !isNextField && is(answer, 'word', 'filler', 'no') ? 'rejects' : undefined;
}

/** Whether the word is part of a label that waits for a value: "Rejected:", "Qty rejected", "Reason for rejection". */
function isLabel(mention: Mention): boolean {
  const after = mention.sentence(mention.after);
  if (!after.every((token) => is(token, 'filler', 'colon', 'no', 'box'))) return false;
  const before = mention.sentence(mention.before);
  return after.length > 0 || before.some(({ text }) => /^(qty|quantity|total|number|no|reason|anzahl|#)$/i.test(text));
}

function standingOf(mention: Mention): Standing {
  const { word, box } = mention;
  if (box) return box.type === 'tick' ? 'rejects' : 'harmless';
  const label = readLabel(mention.label);
  if (label === 'NAME' || isInstruction(mention) || isDenied(mention)) return 'harmless';
  if (isPrintedChoice(mention)) return 'harmless';
  const isAlone = [mention.before, mention.after].every((side) => {
    const [nearest] = mention.sentence(side);
    return !nearest || is(nearest, 'colon', 'filler');
  });
  if (word.type === 'weak' && !isAlone) return 'harmless';
  const answer = answerTo(mention);
  if (answer) return answer;
  if (word.type === 'nonconformance' || isLabel(mention)) return 'printed';
  if (standsBesideItsOpposite(mention)) return 'printed';
  return word.type === 'weak' && label !== 'RESULT' && mention.before.length + mention.after.length > 0
    ? 'harmless'
    : 'rejects';
}

/** "Approved: No". */
function isRefusedApproval({ word, after }: Mention): boolean {
  const [first, second, third] = after;
  const [answer, rest] = is(first, 'colon') ? [second, third] : [first, second];
  const isAnswer = answer !== undefined && (is(first, 'colon') || answer.cell !== word.cell);
  return isAnswer && /^(no|nein|false)$/i.test(answer.text) && rest?.cell !== answer.cell && !is(rest, 'yes', 'box');
}

/** How each word that could reject stands in a row, by the index of its cell. */
function standingsIn(cells: readonly string[]): { standing: Standing; cell: number }[] {
  if (!mayReject(cells)) return [];
  const tokens = formTokensOf(cells);
  const opening = tokens.find((token) => is(token, 'tick', 'box', 'pass', 'fail', 'weak', 'nonconformance'));
  return tokens.flatMap(({ type, cell }, at) => {
    if (type !== 'pass' && type !== 'fail' && type !== 'weak' && type !== 'nonconformance') return [];
    const mention = new Mention(cells, tokens, at, is(opening, 'tick', 'box'));
    if (type === 'pass') return isRefusedApproval(mention) ? { standing: 'rejects' as const, cell } : [];
    return { standing: standingOf(mention), cell };
  });
}

/** Whether a remark, or a row of a form, rejects the part. */
export function rejects(cells: readonly string[]): boolean {
  return standingsIn(cells).some(({ standing }) => standing === 'rejects');
}

function loneVerdictAt(cells: readonly string[] | undefined, column: number): string | undefined {
  const words = cells?.filter((text) => /\p{L}{2}/u.test(text)) ?? [];
  return words.length === 1 && words[0] === cells?.[column] ? readVerdict(words[0] as string) : undefined;
}

/** A tick, a yes or a count other than zero. */
function affirms(text: string): boolean {
  return /^([x☒☑✓✔✗✘■●]|yes|ja|0*[1-9]\d*)$/i.test(text);
}

/** Whether the word heads a column: its row has only words, and the next one has ticks or counts. */
function isHeading(cells: readonly string[], below: readonly string[] = [], column: number): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length < 2 || filled.some((text) => /\d/.test(text)) || !readVerdict(cells[column] ?? '')) return false;
  const label = readLabel(cells.findLast((text, at) => text && at < column) ?? '');
  return label !== 'RESULT' && /^([x☒☑✓✔☐□]|\d*)$/i.test(below[column] ?? '') && below.some(affirms);
}

/**
 * The indexes of the rows that reject the part, among rows that follow one another. A word with no answer beside it may
 * head a column of ticks or counts, or be one of several choices that stand one below the other.
 */
export function rejectingRows(rows: readonly (readonly string[])[]): number[] {
  const found: number[] = [];
  const headed = new Set<number>();
  for (const [at, cells] of rows.entries()) {
    let isRejected = false;
    for (const [column, text] of cells.entries()) {
      if (!headed.has(column) || text === '') continue;
      if (affirms(text)) isRejected = true;
      else if (!/^[0☐□-]$/.test(text)) headed.delete(column);
    }
    const isListed = (column: number): boolean =>
      loneVerdictAt(cells, column) !== undefined &&
      [-2, -1, 1, 2].some((step) => loneVerdictAt(rows[at + step], column) === 'PASS');
    const isUnanswered = !cells.some(affirms);
    for (const { standing, cell } of standingsIn(cells)) {
      if (standing === 'harmless') continue;
      if (isUnanswered && isListed(cell)) continue;
      if (standing === 'printed' || (isUnanswered && isHeading(cells, rows[at + 1], cell))) headed.add(cell);
      else isRejected = true;
    }
    if (isRejected) found.push(at);
  }
  return found;
}
