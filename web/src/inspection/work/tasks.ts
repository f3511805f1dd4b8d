import {
  FileError,
  headOf,
  type InspectOptions,
  inspectFile,
  type Report,
  type ReportFormat,
  type ReportRow,
  remarksOn,
  type TracePlace,
  writeReport,
} from '../../../../src/files/index.ts';

export interface ShownRow extends ReportRow {
  /** Its place in the report. */
  readonly at: number;
  readonly remarks: readonly string[];
  readonly answer?: TracePlace;
}

export type Summary = Pick<Report, 'result' | 'totals' | 'notices' | 'unread' | 'unit' | 'format' | 'columns'> & {
  readonly head: readonly [name: string, value: string][];
  /** How many rows differ from the file's own verdict. */
  readonly differing: number;
};

let report: Report;

function urgency({ outcome }: ReportRow): number {
  return outcome === 'FAIL' ? 0 : outcome === 'REFUSED' ? 1 : 2;
}

/** What a worker does for one file, starting with `inspect`. It keeps all that is large, and hands over a little at a time. */
export const tasks = {
  async inspect(bytes: Uint8Array, options: InspectOptions): Promise<Summary | { faultOfNote: string }> {
    try {
      report = await inspectFile(bytes, { ...options, trace: true });
    } catch (error) {
      if (error instanceof FileError && error.isOfNote) return { faultOfNote: error.message };
      throw error;
    }
    const { result, totals, notices, unread, unit, format, columns, characteristics } = report;
    const differing = characteristics.filter(({ fileVerdict }) => fileVerdict).length;
    return { result, totals, notices, unread, unit, format, columns, differing, head: headOf(report) };
  },

  rows(from: number, count: number, failuresFirst: boolean): ShownRow[] {
    const all = [...report.characteristics.entries()];
    if (failuresFirst) all.sort(([, one], [, other]) => urgency(one) - urgency(other));
    return all.slice(from, from + count).map(([at, row]) => {
      const remarks = remarksOn(row).filter((remark) => !report.notices.includes(remark));
      return { ...row, at, remarks, answer: report.trace?.rows[at] ?? undefined };
    });
  },

  inputs(from: number, count: number) {
    return report.trace?.inputs.slice(from, from + count) ?? [];
  },

  async written(format: ReportFormat): Promise<Blob> {
    return new Blob([(await writeReport(report, format)) as BlobPart]);
  },
};
