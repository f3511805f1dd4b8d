import type { LengthUnit } from '../../../../src/data/codes.ts';
import type { Inspected, Judged } from '../../../../src/files/judging/answers.ts';
import { batchesOf, type Questions, questionsOf } from '../../../../src/files/judging/questions.ts';
import { type ReadOptions, readInspectionFile } from '../../../../src/files/read-file.ts';
import { type ReportFormat, writeReport } from '../../../../src/files/reports/formats.ts';
import {
  buildReport,
  type Origin,
  type Report,
  type ReportRow,
  remarksOn,
} from '../../../../src/files/reports/report.ts';
import { headOf } from '../../../../src/files/reports/wording.ts';
import type { InspectionFile } from '../../../../src/inspection/model.ts';

export interface ShownRow extends ReportRow {
  /** Its place in the report. */
  readonly at: number;
  readonly remarks: readonly string[];
  readonly kind?: string | null;
  readonly answer: Report['answers'][number];
}

export type Summary = Pick<Report, 'totals' | 'notices' | 'unread' | 'unit'> & {
  readonly head: readonly [name: string, value: string][];
  /** How many rows differ from the file's own verdict. */
  readonly differing: number;
};

let file: InspectionFile;
let questions: Questions;
let batches: ReturnType<typeof batchesOf>;
let report: Report;
const judged: Judged[] = [];

function urgency({ outcome, fileVerdict }: ReportRow): number {
  return outcome === 'FAIL' ? 0 : outcome === 'REFUSED' ? 1 : fileVerdict ? 2 : 3;
}

/** What a worker does for one file, in this order. It keeps all that is large, and hands over a little at a time. */
export const tasks = {
  async read(bytes: Uint8Array, options: ReadOptions, unit: LengthUnit | undefined) {
    file = await readInspectionFile(bytes, options);
    questions = questionsOf(file, unit);
    batches = batchesOf(questions.inputs);
    return { format: file.format, columns: file.columns ?? [], unit: questions.unit, batches: batches.length };
  },

  batch(at: number) {
    return batches[at] ?? [];
  },

  keep(answers: readonly Judged[]): void {
    judged.push(...answers);
  },

  report(whole: Omit<Inspected, 'characteristics'>, origin: Origin): Summary {
    report = buildReport(file, questions, { ...whole, characteristics: judged }, origin);
    const { totals, notices, unread, unit, characteristics } = report;
    const differing = characteristics.filter(({ fileVerdict }) => fileVerdict).length;
    return { totals, notices, unread, unit, differing, head: headOf(report) };
  },

  rows(from: number, count: number, failuresFirst: boolean): ShownRow[] {
    const all = [...report.characteristics.entries()];
    if (failuresFirst) all.sort(([, one], [, other]) => urgency(one) - urgency(other));
    return all.slice(from, from + count).map(([at, row]) => {
      const answer = report.answers[at];
      const remarks = remarksOn(row).filter((remark) => !report.notices.includes(remark));
      return { ...row, at, remarks, answer, kind: answer && judged[answer.input]?.kind };
    });
  },

  inputs(from: number, count: number) {
    return questions.inputs.slice(from, from + count);
  },

  async written(format: ReportFormat): Promise<Blob> {
    return new Blob([(await writeReport(report, format)) as BlobPart]);
  },
};
