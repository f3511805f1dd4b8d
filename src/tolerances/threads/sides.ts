import type { Side } from '../../data/codes.ts';
import type { ThreadClass } from '../../notation/thread-class.ts';
import { unlessRefused } from '../../trace/refusal.ts';
import type { Size, ThreadSide } from './profile.ts';

export function resolveSide(side: Side, threadClass: ThreadClass, size: Size, nut?: ThreadSide): ThreadSide {
  const { major, pitch, minor, decisions } = size.profile.limits(side, threadClass, size, nut);
  return { side, size, threadClass, major, pitch, minor, decisions };
}

/** The first `most` of the candidates that exist for the size. */
export function existingSides(
  side: Side,
  candidates: readonly ThreadClass[],
  size: Size,
  most = Number.POSITIVE_INFINITY,
): ThreadSide[] {
  const sides: ThreadSide[] = [];
  for (const candidate of candidates) {
    const resolved = unlessRefused(() => resolveSide(side, candidate, size));
    if (resolved && sides.push(resolved) === most) break;
  }
  return sides;
}

function distance({ pitch, crest }: ThreadClass, wanted: ThreadClass): number {
  const letters = Math.abs(pitch.position.charCodeAt(0) - wanted.pitch.position.charCodeAt(0));
  const grades = 2 * Math.abs(pitch.grade - wanted.pitch.grade) + Math.abs(crest.grade - wanted.crest.grade);
  // Keep the position if possible, and prefer a plain class, then the nearer crest grade to the usual 6.
  return 10 * letters + grades + (pitch.grade === crest.grade ? 0 : 1.5) + Math.abs(crest.grade - 6) / 10;
}

export function nearestClasses(side: Side, wanted: ThreadClass, size: Size, most: number): ThreadClass[] {
  const candidates = size.profile.candidateClasses[side].toSorted((a, b) => distance(a, wanted) - distance(b, wanted));
  return existingSides(side, candidates, size, most).map(({ threadClass }) => threadClass);
}
