import { Refusal } from '../trace/refusal.ts';
import { normalise } from './normalise.ts';
import { NUMBER, readNumber } from './scanner.ts';

/** What stands around the dimension of a callout. */
export interface Frame {
  readonly core: string;
  readonly count?: number;
  /** Such as "THRU" or "↧12": kept, and not inspected. */
  readonly tail?: string;
  /** From "L=50": the length that picks the row of a general tolerance. */
  readonly length?: number;
  readonly reference: boolean;
}

// Before a plain number, only "4x " is a count: "1x45°" and "1 x 45°" are chamfers.
const COUNT = /^(\d{1,4})(?: ?x ?(?=[^\d. ])|x |-(?=[MØR]))/i;
const TAIL = new RegExp(
  String.raw`[ ,]?(?:(?:↧|▼|(?<= )(?:deep|depth|tief)) ?${NUMBER}|(?:x ?| )${NUMBER} ?(?:deep|dp|tief)| (?:thru|through)(?: all)?| durch(?:gehend)?| typ\.?| \d+ ?(?:plcs|places|holes)|\(\d+ ?x\))$`,
  'i',
);
const LENGTH = new RegExp(`[ ,] ?L ?= ?${NUMBER}(?: ?mm)?$`, 'i');
const REFERENCE = /^\((.*)\)$|^\[(.*)\]$|^(.*) ref\.?$/i;

export function readFrame(written: string): Frame {
  let core = normalise(written, 'callout');
  const [counted = '', count] = COUNT.exec(core) ?? [];
  core = core.slice(counted.length);
  if (count && /^\d+(\.\d+)? ?°$/.test(core) && Number.parseFloat(core) < 90) {
    throw new Refusal('UNREADABLE', `"${counted}${core}" is ambiguous: a chamfer, or a count and an angle.`, {
      guesses: [`${count}x${core}`, core],
    });
  }
  const whole = core;
  for (let tail = TAIL.exec(core); tail; tail = TAIL.exec(core)) core = core.slice(0, tail.index).trim();
  const tail = whole.slice(core.length).replace(/^[ ,]+/, '') || undefined;
  if (/^M ?[\d.]+$/i.test(core) && /^x ?\d(?!\d)/i.test(tail ?? '')) {
    throw new Refusal(
      'UNREADABLE',
      `"${whole}" is ambiguous: the number may be the pitch or the depth. Write a depth as "↧8".`,
    );
  }
  const length = LENGTH.exec(core);
  if (length) core = core.slice(0, length.index);
  const reference = REFERENCE.exec(core)?.slice(1).find(Boolean);
  return {
    core: (reference ?? core).trim(),
    count: count ? readNumber('The count', count, '') : undefined,
    tail,
    length: length ? readNumber('The length', length[1]) : undefined,
    reference: reference !== undefined,
  };
}
