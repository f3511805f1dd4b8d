import type { Basis } from '../../data/codes.ts';
import { type Designation, designationText } from '../../notation/designation.ts';
import { readDesignation } from '../../notation/grammar/thread.ts';
import { mm } from '../../trace/quantity.ts';
import type { Size } from './profile.ts';
import { resolveSize } from './size.ts';

export interface NamedSize {
  readonly text: string;
  readonly size: Size;
}

export function sizeText(written: Designation, { P, lead }: Size): string {
  return designationText({ ...written, pitch: mm(P), lead: mm(lead), classes: {}, group: undefined });
}

export function namedSize(text: string, basis: Basis): NamedSize {
  const written = readDesignation(text);
  const size = resolveSize(written, basis);
  return { text: sizeText(written, size), size };
}
