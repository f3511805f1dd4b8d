import type { InspectionFile } from '../../inspection/model.ts';
import type { SkippedText } from './report.ts';

/** A worksheet that was not judged may have any number of rows. */
const MOST_SKIPPED = 1000;
const LONGEST_SKIPPED = 300;

export function skippedTexts({ skipped }: InspectionFile): SkippedText[] {
  return skipped.slice(0, MOST_SKIPPED).map(({ kind, place, cells }) => ({
    kind,
    place: place.replace(/,$/, ''),
    text: cells.filter(Boolean).join(', ').slice(0, LONGEST_SKIPPED),
  }));
}
