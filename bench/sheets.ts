import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { productionLog, type Shape, sheet } from './large-sheets.ts';
import { type Result, type Round, sideBySide } from './results.ts';
import { commandOf } from './servers.ts';

const VALUES = 100_000;
const LOG_ROWS = 150_000;
const MOST_TIMES = 4;
const HEAP_MEGABYTES = 512;
const ROUNDS = 7;

const SHAPES: Readonly<Record<string, Shape>> = {
  'one a row, with 500 requirements': { rows: VALUES, samples: 1, requirements: 500 },
  '50 a row': { rows: VALUES / 50, samples: 50, requirements: VALUES / 50 },
  'one a row, no two requirements alike': { rows: VALUES, samples: 1, requirements: VALUES },
};

/** Node does not say how much memory a child took, so the child says it as it ends. */
const PRINT_PEAK =
  "data:text/javascript,process.on('exit', () => console.error('peak kB', process.resourceUsage().maxRSS))";
const PEAK = /^peak kB (\d+)/m;

const counted = (count: number): string => count.toLocaleString('en-US');

function inspecting(path: string): string[] {
  return [commandOf('.'), 'inspect', path, '--format', 'csv'];
}

/** Runs Node with its output in a file, and throws unless that has a passing row for each value. */
function timed(args: readonly string[], reportPath: string, values: number): { milliseconds: number; stderr: string } {
  const report = openSync(reportPath, 'w');
  const start = performance.now();
  const { status, signal, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', report, 'pipe'],
    encoding: 'utf8',
  });
  const milliseconds = performance.now() - start;
  closeSync(report);
  const passed = readFileSync(reportPath, 'utf8').match(/,PASS\b/g)?.length ?? 0;
  if (status === 0 && passed === values) return { milliseconds, stderr };
  const cause = /^FATAL.*/m.exec(stderr)?.[0] ?? stderr.replace(PEAK, '').trim().split('\n').at(-1);
  throw new Error(`ended with ${signal ?? status} and ${counted(passed)} values passed. ${cause}`);
}

type Measure = (path: string, reportPath: string) => Promise<Pick<Result, 'measured' | 'met'>>;

const againstScript: Measure = async (path, reportPath) => {
  const round =
    (args: readonly string[]): Round =>
    async () =>
      timed(args, reportPath, VALUES).milliseconds;
  const { ratio, text } = await sideBySide(round(inspecting(path)), round(['bench/sheet-baseline.js', path]), ROUNDS);
  return { measured: text('ms'), met: ratio <= MOST_TIMES };
};

const inSmallHeap: Measure = async (path, reportPath) => {
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--import', PRINT_PEAK, ...inspecting(path)];
  const { milliseconds, stderr } = timed(args, reportPath, LOG_ROWS);
  const peak = Number(PEAK.exec(stderr)?.[1]) / 1024;
  const size = (statSync(path).size / 1e6).toFixed(1);
  return { measured: `${size} MB in ${(milliseconds / 1000).toFixed(1)} s, peak ${peak.toFixed(0)} MB`, met: true };
};

/** A sheet that is not judged misses its target, and the other sheets are still measured. */
async function resultOf(work: string, target: string, content: string, measure: Measure): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'toltrace-'));
  try {
    const path = join(folder, 'sheet.csv');
    writeFileSync(path, content);
    return { work, target, ...(await measure(path, join(folder, 'report.csv'))) };
  } catch (error) {
    return { work, target, measured: (error as Error).message, met: false };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `toltrace inspect` on large sheets, as whole processes. It needs a build. */
export async function sheets(): Promise<Result[]> {
  const results: Result[] = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const work = `${counted(VALUES)} values, ${name}, against a bare script`;
    results.push(await resultOf(work, `at most ${MOST_TIMES} ×`, sheet(shape), againstScript));
  }
  const work = `A log of ${counted(LOG_ROWS)} rows and 20 columns`;
  results.push(await resultOf(work, `judged in a heap of ${HEAP_MEGABYTES} MB`, productionLog(LOG_ROWS), inSmallHeap));
  return results;
}
