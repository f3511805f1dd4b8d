import { describe, expect, it } from 'vitest';
import { inspectFile } from '../../src/files/index.ts';

export const NOTE = 'ISO 2768-mK';

/** A sheet with ~ for each line break, its outcomes, and its result. */
export type Case = [sheet: string, outcomes: string, result: string];

export async function verdictsOf(sheet: string | Uint8Array, options = {}) {
  const report = await inspectFile(typeof sheet === 'string' ? sheet.replaceAll('~', '\n') : sheet, {
    note: NOTE,
    ...options,
  });
  const rows = report.characteristics;
  return {
    report,
    outcomes: rows.map(({ outcome }) => outcome).join(' '),
    result: report.result,
    messages: [...rows.flatMap(({ refusal }) => refusal?.message ?? []), ...report.unread].join('\n'),
  };
}

export function expectVerdicts(groups: Record<string, Case[]>): void {
  describe.each(Object.entries(groups))('%s', (_, cases) => {
    it.each(cases)('%s', async (sheet, outcomes, result) => {
      const found = await verdictsOf(sheet);
      expect([found.outcomes, found.result], found.messages).toEqual([outcomes, result]);
    });
  });
}
