import { type FormToken, formTokensOf, mayReject } from './form-tokens.ts';
import { readLabel } from './labels.ts';
import { is, isZero, Mention, REACH } from './verdict-mention.ts';
import { readVerdict } from './verdict-words.ts';

/** A word that could reject is `printed` if the form has it whatever the result, and its answer may stand below it. */
type Standing = 'rejects' | 'printed' | 'harmless';

/** "If rejected, tag the part", "Rejected parts must be tagged" and "NG = not good" say nothing of this part. */
function isInstruction(mention: Mention): boolean {
  const before = mention.sentence(mention.before);
  const after = mention.sentence(mention.after);
  const next = after.find((token) => !is(token, 'filler'));
  if (before.some((token) => token.type === 'condition')) return true;
  if (/^bei$/i.test(before[0]?.text ?? '')) return true;
  const isCommand = before.length === 0 && /^(reject|scrap|fail)$/i.test(mention.word.text);
  if (isCommand && after.some((token) => token.type === 'condition')) return true;
  if (is(next, 'modal') || /^(if|unless|means|indicates|denotes|wenn|falls)$/i.test(next?.text ?? '')) return true;
  if (is(after[0], 'equals')) return !is(after[1], 'number', 'yes');
  const defined = before.slice(1).map(({ text }) => text);
  return is(before[0], 'equals') && readLabel(defined.reverse().join(' ')) !== 'RESULT';
}

const LEGEND = /^(legend[ea]?|légende|key|decision rule|凡例|判定基準|判定标准|범례)\s*([:：]|$)/i;
const FAIL_SIGN = /^(r|f|x|ng|nok|n\.?i\.?o|fail)$/i;

/** "Key, OK, NOK", "A - Accept, R - Reject" and "Accept number 0, Reject number 1" explain a form. */
function isOfLegend({ word, before, after, cells }: Mention): boolean {
  if (![...before, ...after].some((token) => token.type === 'pass')) return false;
  if (LEGEND.test(cells.find(Boolean) ?? '')) return true;
  if (/^number$/i.test(after[0]?.text ?? '')) return cells.some((text) => /accept(ance)? number/i.test(text));
  const defines = (sign?: FormToken, mark?: FormToken, meaning?: FormToken): boolean =>
    FAIL_SIGN.test(sign?.text ?? '') && /^(:| - )$/.test(mark?.text ?? '') && is(meaning, 'fail');
  const hasPassDefined = /(^|[,; ])(a|p|ok|pass)(:| -) ?(accept|pass|good|conform|(with)?in )/i.test(cells.join(','));
  return hasPassDefined && (defines(before[1], before[0], word) || defines(word, after[0], after[1]));
}

/** "No parts rejected", "0 failed". In "No 3 failed" and "Part no rejected", "no" is short for "number". */
function isDenied(mention: Mention): boolean {
  const before = mention.sentence(mention.before);
  const nearest = before.find(
    (token) => !is(token, 'filler') && !/^(is|are|was|were|be|been|of|the)$/i.test(token.text),
  );
  if (is(nearest, 'no'))
    return !/^no$/i.test(nearest?.text ?? '') || !/^no\. /i.test(mention.cells[mention.word.cell] ?? '');
  const [mark, first] = before.slice(before.indexOf(nearest as FormToken) + 1);
  // "0/50 rejected" and "0 of 50 rejected".
  if (is(nearest, 'number') && /^(\/|of)$/i.test(mark?.text ?? '') && isZero(first)) return true;
  return is(nearest, 'nothing') || (isZero(nearest) && !is(mark, 'colon'));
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

/** "Decision, released, X, released with conditions, rejected": the one tick is that of the first choice. */
function isUntickedChoice({ word, cells }: Mention): boolean {
  const [label = '', first = '', tick = '', ...others] = cells.filter(Boolean);
  const isTicked = readLabel(label) === 'RESULT' && readVerdict(first) === 'PASS' && /^[x☒☑✓✔]$/i.test(tick);
  const isChoice = (text: string): boolean => readVerdict(text.split(/[ ,]/, 1)[0] ?? '') !== undefined;
  return isTicked && others.includes(cells[word.cell] ?? '') && others.every(isChoice);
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
  if (hasColon && is(answer, 'box') && !after.some((token) => token.type === 'tick')) return 'harmless';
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
  if (isPrintedChoice(mention) || isOfLegend(mention) || isUntickedChoice(mention)) return 'harmless';
  // "Action if rejected: scrap".
  if (/\b(if|when|bei)\b/i.test(mention.label) && mention.label.length < 30) return 'harmless';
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

/** "Approved: No", "All OK except item 2" and "The results meet all requirements: ☐ Yes ☒ No". */
function isRefusedApproval(mention: Mention): boolean {
  const { word, after } = mention;
  if (/^except$/i.test(mention.sentence(after)[0]?.text ?? '')) return true;
  const ofClaim = /^(meets?|conforms?|comply|complies)$/i.test(word.text) ? mention.sentence(after) : [];
  const end = ofClaim.findIndex((token) => token.type === 'colon');
  const rest = after.slice(end < 0 ? ofClaim.length : end);
  const hasColon = is(rest[0], 'colon');
  const answers = rest.slice(hasColon ? 1 : 0, hasColon ? 5 : 4);
  const [answer, next] = answers;
  if (!answer || (!hasColon && answer.cell === word.cell)) return false;
  const isNo = (token: FormToken | undefined): boolean => /^(no|n|nein|нет|false)$/i.test(token?.text ?? '');
  const areBoxesFirst = is(answer, 'tick', 'box');
  const isTickedNo = (token: FormToken, at: number): boolean =>
    isNo(token) && is(answers[areBoxesFirst ? at - 1 : at + 1], 'tick');
  if (answers.some((token) => token.type === 'yes')) return answers.some(isTickedNo);
  return isNo(answer) && next?.cell !== answer.cell && !is(next, 'box');
}

/** How each word that could reject stands in a row, by the index of its cell. */
export function standingsIn(cells: readonly string[]): { standing: Standing; cell: number }[] {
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
