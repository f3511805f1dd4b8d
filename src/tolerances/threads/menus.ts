import type { Basis, ThreadFamily } from '../../data/codes.ts';
import { type Designation, readDesignation } from '../../notation/designation.ts';
import { attempt, Refusal } from '../../trace/refusal.ts';
import { workingSuggestions } from '../suggestions.ts';
import { sizeText } from './advice.ts';
import { alternatives } from './alternatives.ts';
import type { Size } from './profile.ts';
import { PROFILES, resolveSize } from './size.ts';

export interface SizeRange {
  readonly overMm: number;
  readonly upToMm: number;
  readonly pitchesMm: readonly number[];
}

export function sizeRanges(family: ThreadFamily): SizeRange[] {
  const ranges = new Map<unknown, SizeRange>();
  for (const { over, upTo, pitch } of PROFILES[family].pitchTable.rows) {
    ranges.set(over, {
      overMm: over as number,
      upToMm: upTo as number,
      pitchesMm: [...(ranges.get(over)?.pitchesMm ?? []), pitch as number],
    });
  }
  return [...ranges.values()];
}

export interface NamedSize {
  readonly text: string;
  readonly size: Size;
}

export async function namedSize(text: string, basis: Basis): Promise<NamedSize> {
  const written = readDesignation(text);
  const size = await resolveSize(written, basis);
  return { text: sizeText(written, size), size };
}

/** Answers a question about a size. A refusal suggests the nearest sizes for which the same question has an answer. */
export async function answerForSize<Answer>(
  text: string,
  question: (size: string) => Promise<Answer>,
): Promise<Answer | Refusal> {
  const result = await attempt(() => question(text));
  if (!(result instanceof Refusal)) return result;
  const suggest = async (): Promise<string[]> => {
    const written: Designation | Refusal = await attempt(() => readDesignation(text));
    return workingSuggestions(
      written instanceof Refusal ? written.guesses : alternatives(written, 'TABLE_FIRST'),
      async (other) => {
        const named = await namedSize(other, 'TABLE_FIRST');
        await question(named.text);
        return named.text;
      },
    );
  };
  return result.with({ suggest });
}
