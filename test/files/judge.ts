import { toltrace } from '../cli/terminal.ts';

export const NOTE = ['--note', 'ISO 2768-m'];

/** Runs the command on a file, and gives the JSON report with its outcomes in one line. */
export async function judge(file: string | Uint8Array, ...flags: string[]) {
  const { code, out, err } = await toltrace(['inspect', '-', '--json', ...flags], file);
  const report = out ? JSON.parse(out) : undefined;
  const rows = report?.characteristics ?? [];
  return {
    code,
    err,
    report,
    rows,
    outcomes: rows.map(({ outcome }) => outcome).join(' '),
    causes: rows.map(({ refusal }) => refusal?.message ?? '').join(' '),
  };
}
