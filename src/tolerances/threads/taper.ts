import type { Taper } from './capabilities.ts';
import { classNamesOf } from './sides.ts';
import type { Thread } from './thread.ts';

export function taperOf({ size, sides }: Pick<Thread, 'size' | 'sides'>): Taper | null {
  return size.profile.taper?.(size, classNamesOf(sides)) ?? null;
}
