import { conventions } from '../../data/toltrace/standard.ts';
import type { Notice } from '../../trace/refusal.ts';
import type { Characteristic } from './characteristic.ts';

/** How a callout was read, and what stood around it to no effect. */
export function frameNotices({ kind, frame, given }: Pick<Characteristic, 'kind' | 'frame' | 'given'>): Notice[] {
  if (!kind || !frame) return [];
  const notices: Notice[] = [];
  const unused = (message: string): number => notices.push({ code: 'INPUT_NOT_USED', message, clause: null });
  if (kind === 'FIT' && /\d x\d+$/i.test(frame.core)) {
    const message = `"${frame.core}" was read as a size with an ISO 286 class. Write a count first, as in "4x Ø6", and a depth as "↧10".`;
    notices.push({ code: 'READ_AS_CLASS', message, clause: conventions.clauses.notation });
  }
  if (kind !== 'THREAD' && given.diameter) unused('The diameter was not used: the callout is no thread.');
  if (kind !== 'ANGLE' && kind !== 'GEOMETRIC' && (given.lengthMm ?? frame.length)) {
    unused('The length was not used: the callout is no angle or geometric feature.');
  }
  if (/\d/.test(frame.tail ?? '')) unused(`"${frame.tail}" was not used; a depth needs a callout of its own.`);
  return notices;
}
