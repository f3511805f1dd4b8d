import type { Provenance } from '../../trace/reasons.ts';
import { ancestry } from '../../trace/walk.ts';
import { valuesOf } from '../limits.ts';
import { threadDecisions, threadNotices } from '../threads/provenance.ts';
import type { Thread } from '../threads/thread.ts';

export function threadProvenance(thread: Thread): Provenance {
  const { size, sides, engagement } = thread;
  const limits = Object.values(sides).flatMap(({ major, pitch, minor }) => [major(), pitch(), minor()]);
  const steps = ancestry([size.P, ...limits.flatMap(valuesOf), ...Object.values(engagement?.normal() ?? {})]);
  return { steps, decisions: threadDecisions(thread), notices: threadNotices(thread) };
}
