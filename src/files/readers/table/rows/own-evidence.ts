import type { Figure, PassFail } from '../../../../inspection/model.ts';
import { fold } from '../../../../notation/cells/fold.ts';
import { resolutionOf } from '../../../../notation/cells/value.ts';
import { rejects } from '../../../../notation/remarks/rejections.ts';
import { readResult, readVerdict } from '../../../../notation/remarks/verdict-words.ts';
import { remembered } from '../../../../support/lazy.ts';
import { isBlank, valueInCell } from '../../grid.ts';
import { orProblem } from '../../stated-values.ts';
import { type Column, having } from '../columns/column.ts';
import { isExtreme, isMean } from '../columns/further.ts';
import { cellAt } from '../layout/table.ts';
import { choiceHint } from '../words/roles.ts';
import type { Measure } from './measure.ts';
import { converted } from './measurements.ts';
import type { Row } from './row.ts';

const UNTICKED = /^(0|false|☐|□|no|nein)$/i;
/** In a column of verdicts, these say that there is none. */
const NO_VERDICT =
  /^(ref(erence)?|basic|bsc|info(rmation)?|n\/?m|not (measured|checked|applicable)|open|pending|tbd)\b/i;
const LOCAL_SIZES: readonly string[] = ['D', 'R', 'DF'];

/** "OK (after deburring)" accepts, and "Fail, see NCR" rejects. */
function verdictIn(text: string): PassFail | undefined {
  return (
    readVerdict(text) ??
    (rejects([text]) ? 'FAIL' : readVerdict(/^[\p{L}.]+/u.exec(text)?.[0] ?? '') === 'PASS' ? 'PASS' : undefined)
  );
}

/** A remark that opens with a verdict, or a name that ends with one, stands for a column of verdicts. */
function isRejectionAt(end: 0 | -1, text: string): boolean {
  const word = text.split(/[,;:(]| [-–] /).at(end) ?? '';
  return /\p{L}/u.test(word) && readResult(word) === 'FAIL';
}

/** The finest step that a column is written in. A spreadsheet drops trailing zeros, so one cell does not show it. */
function resolutionIn({ values }: Column): number {
  let finest = 1;
  for (const text of values) if (text.length < 30) finest = Math.min(finest, resolutionOf(text));
  return finest;
}

function figureKindOf(column: Column, hasAxis: boolean): Figure['kind'] | undefined {
  if (column.role === 'excess') return 'excess';
  if (column.sense === 'difference') return /^(range|spannweite)/.test(fold(column.text)) ? 'range' : 'deviation';
  if (isExtreme(column)) return hasAxis ? 'extreme of points' : 'extreme';
  return isMean(column) ? 'extreme' : undefined;
}

/** 0 and 1 alone say whether a value is out, and not by how much. */
function holdsFlags({ values }: Column): boolean {
  return values.includes('1') && values.every((text) => text === '0' || text === '1');
}

/** Reads what a table says of its own rows: its verdicts, and the figures that it worked out. */
export class OwnEvidence {
  private readonly verdictIn = remembered(verdictIn);
  private readonly opensWithRejection = remembered((text) => isRejectionAt(0, text));
  private readonly endsWithRejection = remembered((text) => /[(:\-–]/.test(text) && isRejectionAt(-1, text));
  /** The columns of verdicts in which some row is accepted, so that any other word may be a rejection. */
  private readonly accepting: readonly Column[];
  private readonly figures: readonly { column: Column; kind: Figure['kind']; resolution: number }[];
  private readonly valueResolution: number;

  constructor(columns: readonly Column[]) {
    const hasAxis = having(columns, 'axis').length > 0;
    this.accepting = having(columns, 'verdict').filter(({ values }) =>
      values.some((text) => text === '1' || this.verdictIn(text) === 'PASS'),
    );
    this.figures = having(columns, 'excess', 'statistic').flatMap((column) => {
      const kind = figureKindOf(column, hasAxis);
      return kind && !(kind === 'excess' && holdsFlags(column))
        ? { column, kind, resolution: resolutionIn(column) }
        : [];
    });
    const measured = this.figures.length > 0 ? having(columns, 'measured') : [];
    this.valueResolution = Math.min(0.1, ...measured.map(resolutionIn));
  }

  verdictOf(row: Row): PassFail | undefined {
    let verdict: PassFail | undefined;
    for (const { column, cell } of row.filled('verdict', 'passed', 'failed', 'excess', 'remark', 'name')) {
      const own = this.verdictOfCell(column, cell.text, valueInCell(cell)?.value);
      if (own === 'FAIL') return own;
      verdict ??= own;
    }
    return verdict;
  }

  /** Why the file's verdict on a row is not understood, if it is not. */
  doubtOf({ line }: Row): string | undefined {
    for (const column of this.accepting) {
      const { text } = cellAt(line, column.at);
      if (isBlank(text) || text === '1' || this.verdictIn(text) || NO_VERDICT.test(text)) continue;
      return `Its "${text.slice(0, 40)}" in the column "${column.text}" is not known to accept it. Write OK or NG, or give ${choiceHint('ignore', column.text)}.`;
    }
    return undefined;
  }

  figuresOf(row: Row, measure: Measure): Figure[] | undefined {
    if (this.figures.length === 0) return undefined;
    const [first] = row.filled('measured');
    const measuredUnit = first && (valueInCell(first.cell)?.unit ?? first.column.unit);
    const figures: Figure[] = [];
    for (const { column, kind, resolution } of this.figures) {
      const written = valueInCell(cellAt(row.line, column.at));
      const unit = written?.unit ?? column.unit ?? measuredUnit;
      if (!written || (unit === '%' && measure.unit !== '%')) continue;
      const inRow = (value: number, its = unit) => converted({ value, unit: its, isOfHeading: true }, measure);
      // A zero with no decimals is exact. The measured value is rounded, and so may its nominal size be.
      const own = (written.value === 0 ? Math.min(resolution, 0.01) : resolution) / 2;
      const ofValue = this.valueResolution / 2 + Math.min(this.valueResolution, 0.001);
      const figure = orProblem((): Figure => {
        const { value, unit: lengthUnit } = inRow(written.value);
        const slack = inRow(own).value + inRow(ofValue, measuredUnit).value + 1e-9;
        return { kind: this.kindIn(row, kind), heading: column.text, value, unit: lengthUnit, slack };
      });
      if (!('problem' in figure)) figures.push(figure);
    }
    return figures.length > 0 ? figures : undefined;
  }

  /** The extremes of a diameter are local sizes, and those of a profile are its deviations. */
  private kindIn(row: Row, kind: Figure['kind']): Figure['kind'] {
    if (kind !== 'extreme of points') return kind;
    const axis = row.label('axis');
    const isProfile =
      axis === 'M' &&
      !Number(row.label('callout') || row.label('nominal')) &&
      row.filled('lower', 'minus').some(({ cell }) => valueInCell(cell)?.value);
    return isProfile || LOCAL_SIZES.includes(axis) ? 'extreme' : kind;
  }

  private verdictOfCell({ role }: Column, text: string, value: number | undefined): PassFail | undefined {
    switch (role) {
      case 'verdict':
        return this.verdictIn(text);
      case 'failed':
        return UNTICKED.test(text) ? undefined : 'FAIL';
      case 'passed':
        if (this.opensWithRejection(text) || /^(no|nein)$/i.test(text)) return 'FAIL';
        return UNTICKED.test(text) ? undefined : 'PASS';
      case 'excess':
        if (value !== undefined) return value === 0 ? 'PASS' : 'FAIL';
        return /^(x|y|yes|ja|true|\*+|!)$/i.test(text) || rejects([text]) || /^out$/i.test(text) ? 'FAIL' : undefined;
      default:
        return (role === 'name' ? this.endsWithRejection : this.opensWithRejection)(text) ? 'FAIL' : undefined;
    }
  }
}
