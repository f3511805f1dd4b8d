import { useEffect, useState } from 'preact/hooks';
import type { LengthUnit } from '../../../../src/data/codes.ts';
import type { ColumnRole } from '../../../../src/inspection/model.ts';
import { post } from '../../api.ts';
import { type DeclinedFragment, InspectionDocument, type InspectionQuery } from '../../generated/operations.ts';
import type { Choices } from '../choices.ts';
import type { Source } from '../source.ts';
import { type Run, startWorker } from './start.ts';
import type { Summary } from './tasks.ts';

const TYPING_PAUSE_MS = 150;

export interface Layout {
  readonly format: string;
  readonly columns: readonly ColumnRole[];
}

export interface Result {
  readonly summary: Summary;
  readonly run: Run;
  /** What every question about the file shares. */
  readonly drawing: { readonly note?: string; readonly unit: LengthUnit };
}

/** How far a file got: to a result, to a refusal of the note, or to an error. */
export interface Ending {
  readonly layout?: Layout;
  readonly result?: Result;
  readonly refusal?: DeclinedFragment;
  readonly error?: string;
}

export interface Progress {
  readonly doing: string;
  readonly share?: number;
}

async function inspect(
  { name, bytes, companion, text }: Source,
  { note, unit: chosenUnit, encoding, ...options }: Choices,
  signal: AbortSignal,
  show: (progress: Progress) => void,
): Promise<Ending> {
  const run = startWorker(signal);
  let layout: Layout | undefined;
  try {
    show({ doing: 'Reading' });
    const reading = { ...options, companion, encoding: text === undefined ? encoding : undefined };
    const { batches, unit, ...found } = await run('read', bytes, reading, chosenUnit);
    layout = found;
    for (let at = 0; ; at++) {
      show({ doing: 'Judging', share: at / batches });
      const variables = { note, unit, characteristics: await run('batch', at) };
      const { data, error } = await post<InspectionQuery>(InspectionDocument, variables, signal);
      if (!data) return { layout, error };
      const { inspect: answer, version } = data;
      if (answer.__typename === 'Refusal') return { layout, refusal: answer };
      await run('keep', answer.characteristics);
      if (at < batches - 1) continue;
      const origin = { source: name, date: new Date().toLocaleDateString('sv'), version };
      const summary = await run('report', { note: answer.note, notices: answer.notices }, origin);
      return { layout, result: { summary, run, drawing: { note, unit } } };
    }
  } catch (error) {
    return { layout, error: (error as Error).message };
  }
}

/** Reads and judges whenever the file or a choice changes. Meanwhile the last ending stays, with a `progress`. */
export function useInspection(source: Source | undefined, choices: Choices): Ending & { progress?: Progress } {
  const key = JSON.stringify(choices);
  const [ended, setEnded] = useState<Ending & { source?: Source; key?: string }>({});
  const [progress, setProgress] = useState<Progress>({ doing: 'Reading' });
  useEffect(() => {
    if (!source) return setEnded({});
    const work = new AbortController();
    const timer = setTimeout(
      async () => {
        const ending = await inspect(source, choices, work.signal, setProgress);
        if (!work.signal.aborted) setEnded({ ...ending, source, key });
      },
      ended.source ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      work.abort();
      // Its worker is gone, so it is out of date even if the same choices come back.
      setEnded((last) => ({ ...last, key: undefined }));
      setProgress({ doing: 'Reading' });
    };
  }, [source, key]);
  if (!source) return {};
  const isOfAnotherFile = ended.source !== source && (source.text === undefined || ended.source?.text === undefined);
  if (isOfAnotherFile) return { progress };
  return ended.source === source && ended.key === key ? ended : { ...ended, progress };
}

/** The answer to a task, asked again whenever `keys` change. An answer for other keys is `stale`. */
export function useTask<Answer>(
  ask: () => Promise<Answer>,
  keys: readonly unknown[],
): { answer?: Answer; stale: boolean } {
  const [last, setLast] = useState<{ answer?: Answer; keys?: readonly unknown[] }>({});
  useEffect(() => {
    ask().then((answer) => setLast({ answer, keys }));
  }, keys);
  return { answer: last.answer, stale: !keys.every((key, at) => key === last.keys?.[at]) };
}
