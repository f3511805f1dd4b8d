import type { PassFail } from '../../../../inspection/model.ts';
import { rejects } from '../../../../notation/remarks/rejections.ts';
import { soundsAccepting } from '../../../../notation/remarks/unknown-verdict.ts';
import { isHarmlessStatus, readResult, readVerdict } from '../../../../notation/remarks/verdict-words.ts';
import { remembered } from '../../../../support/lazy.ts';
import { type Cell, isBlank, valueInCell } from '../../grid.ts';
import { type Column, having } from '../columns/column.ts';
import { cellAt } from '../layout/table.ts';
import { choiceHint } from '../words/roles.ts';
import type { Row } from './row.ts';

/** What one cell says of its row. */
type Says = PassFail | 'not understood' | undefined;
type Reader = (cell: Cell) => Says;

const CIRCLE = /^[○◯〇O]$/;
const CROSS = /^x$/i;
const EMPTY_BOX = /^[☐□]$/;
const OFF = /^(0|false|falsch)$/i;
const NO = /^(n|no|nein|non|нет|否|none|nil|zero|无|0([.,]0+)? ?(%|pcs|\/ ?\d+|of \d+)?)$/i;
const NO_VERDICT = /^(ref(erence)?|basic|bsc|info(rmation)?|not (measured|checked|applicable))\b/i;

/** "OK (after deburring)" accepts, and "Fail, see NCR" rejects. */
function verdictIn(text: string): PassFail | undefined {
  const opensWithPass = (): boolean => readVerdict(/^[\p{L}.]+/u.exec(text)?.[0] ?? '') === 'PASS';
  return readVerdict(text) ?? (rejects([text]) ? 'FAIL' : opensWithPass() ? 'PASS' : undefined);
}

/** A remark that opens with a verdict, or a name that ends with one, stands for a column of verdicts. */
function rejectionAt(end: 0 | -1, text: string): 'FAIL' | undefined {
  const word = text.split(/[,;:(]| [-–] /).at(end) ?? '';
  return /[\p{L}✗✘]/u.test(word) && readResult(word) === 'FAIL' ? 'FAIL' : undefined;
}

/**
 * A word that is not known could be a rejection, unless every one of several rows has it, so that it marks none out. A cross
 * is a rejection beside circles, and a tick under "Conforms".
 */
function verdictReader({ text: heading, values }: Column, rows: number): (text: string) => Says {
  const isOnEveryRow = rows > 2 && values.length === rows && values.every((text) => text === values[0]);
  const hasCircles = values.some((text) => CIRCLE.test(text));
  const isClaim = readVerdict(heading) === 'PASS' || /erfüllt|conformance/i.test(heading);
  const hasOnlyCrosses = values.every((text) => CROSS.test(text));
  const hasOnlyZeros = values.every((text) => text === '0');
  return (text) => {
    if (hasCircles && CROSS.test(text)) return 'FAIL';
    if (isClaim && hasOnlyCrosses) return undefined;
    const isFlag = /^(1|[1-9]\d*\/0)$/.test(text) || (hasOnlyZeros && !isClaim);
    // Some programs draw where the value lies in its zone.
    const isGraphic = text.length > 3 && !/[\p{L}\d]/u.test(text);
    const isSilent = isFlag || isGraphic || EMPTY_BOX.test(text) || isHarmlessStatus(text) || NO_VERDICT.test(text);
    const isUsual = (isOnEveryRow && text.length > 1) || soundsAccepting(text);
    return verdictIn(text) ?? (isSilent || isUsual ? undefined : 'not understood');
  };
}

/** Anything is a tick for a pass but a no. Beside a column for failures, 0 and FALSE are only empty boxes. */
function passedReader(hasFailedColumn: boolean): (text: string) => Says {
  return (text) => {
    if (OFF.test(text)) return hasFailedColumn ? undefined : 'not understood';
    if (EMPTY_BOX.test(text)) return undefined;
    return text !== '×' && (verdictIn(text) === 'FAIL' || rejectionAt(0, text)) ? 'FAIL' : 'PASS';
  };
}

function readFailed({ text }: Cell): Says {
  // Under "No Go", OK says that the gauge did not enter.
  return OFF.test(text) || NO.test(text) || EMPTY_BOX.test(text) || /^ok$/i.test(text) ? undefined : 'FAIL';
}

function readExcess(cell: Cell): Says {
  const value = valueInCell(cell)?.value;
  if (value !== undefined) return value === 0 ? 'PASS' : 'FAIL';
  return /^(x|y|yes|ja|true|是|out|\*+|!)$/i.test(cell.text) || rejects([cell.text]) ? 'FAIL' : undefined;
}

function readShareUsed({ text }: Cell): Says {
  return Math.abs(Number.parseFloat(text.replace(',', '.'))) > 100 ? 'FAIL' : undefined;
}

function readerOf(column: Column, hasFailedColumn: boolean, rows: number): Reader | undefined {
  const ofText = (read: (text: string) => Says): Reader => {
    const known = remembered(read);
    return ({ text }) => known(text);
  };
  switch (column.role) {
    case 'verdict':
      return ofText(verdictReader(column, rows));
    case 'passed':
      return ofText(passedReader(hasFailedColumn));
    case 'failed':
      return readFailed;
    case 'excess':
      return readExcess;
    case 'remark':
      return ofText((text) => rejectionAt(0, text));
    case 'name':
      return ofText((text) => (/[(:\-–]/.test(text) ? rejectionAt(-1, text) : undefined));
    case 'statistic':
      return /tol/i.test(column.text) && /%|used/i.test(column.text) ? readShareUsed : undefined;
    default:
      return undefined;
  }
}

export interface OwnVerdict {
  readonly fileVerdict?: PassFail;
  /** Why the file's verdict is not understood, if it is not. */
  readonly verdictDoubt?: string;
}

/** Reads the verdicts that a table gives its own rows. */
export function ownVerdicts(columns: readonly Column[], rows: number): (row: Row) => OwnVerdict {
  const hasFailedColumn = having(columns, 'failed').length > 0;
  const readers = columns.flatMap((column) => {
    const read = readerOf(column, hasFailedColumn, rows);
    // A dash is mostly a blank, but beside plus signs it is a minus.
    const hasSigns = column.role === 'verdict' && column.values.includes('+');
    return read ? { column, read, hasSigns } : [];
  });
  return ({ line }) => {
    let fileVerdict: PassFail | undefined;
    let verdictDoubt: string | undefined;
    for (const { column, read, hasSigns } of readers) {
      const cell = cellAt(line, column.at);
      if (hasSigns && /^[-–]$/.test(cell.text)) return { fileVerdict: 'FAIL' };
      const says = isBlank(cell.text) ? undefined : read(cell);
      if (says === 'FAIL') return { fileVerdict: says };
      if (says === 'PASS') fileVerdict = says;
      else if (says)
        verdictDoubt ??= `Its "${cell.text.slice(0, 40)}" in the column "${column.text}" is not known to accept it. Write OK or NG, or give ${choiceHint('ignore', column.text)}.`;
    }
    return { fileVerdict: verdictDoubt ? undefined : fileVerdict, verdictDoubt };
  };
}
