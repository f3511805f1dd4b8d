import { checkNumber } from '../trace/checked-input.ts';
import { Refusal } from '../trace/refusal.ts';
import { startsAsThread } from './designation.ts';
import { type OwnTolerance, takeAngle, takeLength, takeOwnTolerance } from './dimension.ts';
import { type FitCallout, looksLikeFit, readFitCallout } from './fit-callout.ts';
import { foreignThread } from './foreign-threads.ts';
import { NUMBER, readNumber, Scanner, token } from './scanner.ts';

const FEATURES = {
  straightness: /^(?:straightness|geradheit|(⏤))/i,
  flatness: /^(?:flatness|ebenheit|([⏥▱]))/i,
  perpendicularity: /^(?:perpendicularity|squareness|rechtwinkligkeit|([⟂⊥]))/i,
  symmetry: /^(?:symmetry|symmetrie|(⌯))/i,
  runout: /^(?:(?:circular )?run[- ]?out|rundlauf|planlauf|(↗))/i,
  circularity: /^(?:circularity|roundness|rundheit|([○◯]))/i,
  parallelism: /^(?:parallelism|parallelität|(∥|\/\/))/i,
  cylindricity: /^(?:cylindricity|zylindrizität|(⌭))/i,
  coaxiality: /^(?:coaxiality|concentricity|koaxialität|(◎))/i,
} as const;

export type Feature = keyof typeof FEATURES;

export interface Dimension {
  readonly kind: 'SIZE' | 'EDGE' | 'ANGLE';
  readonly nominal: number;
  readonly own?: OwnTolerance;
}

export interface Geometric {
  readonly kind: 'GEOMETRIC';
  readonly feature: Feature;
  readonly symbol: boolean;
  /** A tolerance marked as one: "max 0.05". */
  readonly own?: number;
  /** A plain number, which the rules must tell from a length. */
  readonly number?: number;
  /** The size whose tolerance bounds circularity or parallelism. */
  readonly size?: Callout;
}

export type Callout =
  { readonly kind: 'THREAD' } | { readonly kind: 'FIT'; readonly fit: FitCallout } | Dimension | Geometric;

const SIZE_MARK = token(String.raw`(?:S Ø|SR|Ø|□|dia\.?)`);
const EDGE_MARK = token(String.raw`[RC](?= [\d.])`);
const CHAMFER_ANGLE = token('x # [°º˚]');
const ZONE = `(?:Ø ?)?${NUMBER}(?: ?mm)?`;
const MARKED_TOLERANCE = new RegExp(String.raw`^(?:≤|<=|max\.?|t ?=) ?${ZONE}$|^${ZONE} ?max\.?$`, 'i');
const PLAIN_NUMBER = new RegExp(`^${ZONE}$`);
const DATUMS = /(?: [A-Z](?:-[A-Z])?)+$/;

/** Reads the core of a callout, as `readFrame` leaves it. */
export function readCallout(core: string): Callout {
  if (startsAsThread(core)) return { kind: 'THREAD' };
  const geometric = readGeometric(core);
  if (geometric) return geometric;
  if (looksLikeFit(core)) {
    // "4x10" and "Ø10 x 7" could be a count, a section or a depth as well as the class x10 or x7.
    if (/\d ?x \d+$|\dx\d+$|[a-z] ?\d+ x\d+$/i.test(core))
      throw new Refusal('UNREADABLE', `"${core}" is ambiguous: write a count as "4x Ø10", and a class as "Ø10 x7".`);
    return { kind: 'FIT', fit: readFitCallout(core) };
  }
  const foreign = foreignThread(core);
  if (foreign) throw foreign;
  const scanner = new Scanner(core);
  const dimension = takeAngleDimension(scanner) ?? takeLinearDimension(scanner);
  if (dimension && scanner.rest === '') return dimension;
  const cause = dimension
    ? `Cannot read "${scanner.rest}" after "${scanner.read}".`
    : `"${core}" is not a thread, a fit, a size, an edge, an angle or a geometric feature.`;
  throw new Refusal('UNREADABLE', cause);
}

function readGeometric(core: string): Geometric | null {
  for (const [feature, pattern] of Object.entries(FEATURES) as [Feature, RegExp][]) {
    const match = pattern.exec(core);
    if (!match) continue;
    const named = { kind: 'GEOMETRIC', feature, symbol: match[1] !== undefined } as const;
    const rest = core
      .slice(match[0].length)
      .replace(DATUMS, '')
      .replace(/^[: ]+/, '');
    const [own, number] = [MARKED_TOLERANCE, PLAIN_NUMBER].map((form) => form.exec(rest)?.slice(1).find(Boolean));
    if (own) return { ...named, own: readNumber('The tolerance', own) };
    if (number) return { ...named, number: readNumber('The number', number) };
    if (!rest) return named;
    if (feature === 'circularity' || feature === 'parallelism') return { ...named, size: readCallout(rest) };
    throw new Refusal('UNREADABLE', `Cannot read "${rest}": only a length or a tolerance can follow ${feature}.`);
  }
  return null;
}

function takeAngleDimension(scanner: Scanner): Dimension | null {
  const degrees = /^[\d.]+ ?([°º˚]|deg)/i.test(scanner.rest) ? takeAngle(scanner) : null;
  if (degrees === null) return null;
  return {
    kind: 'ANGLE',
    nominal: checkNumber('The angle', degrees, '°'),
    own: takeOwnTolerance(scanner, takeAngle, '°'),
  };
}

function takeLinearDimension(scanner: Scanner): Dimension | null {
  const isEdge = scanner.take(EDGE_MARK) !== null;
  const isMarked = isEdge || scanner.take(SIZE_MARK) !== null;
  const size = takeLength(scanner);
  if (size === null) return null;
  const nominal = checkNumber('The size', size, 'mm');
  const before = takeOwnTolerance(scanner, takeLength, 'mm');
  const [angle] = (!isMarked && scanner.take(CHAMFER_ANGLE)) || [];
  if (angle === undefined) return { kind: isEdge ? 'EDGE' : 'SIZE', nominal, own: before };
  if (Number(angle) >= 90 || nominal * Number(angle) === 360) {
    throw new Refusal(
      'UNREADABLE',
      `"${scanner.read}" may be ${nominal} equal angles and not a chamfer. Write "${angle}°" for the angle, or "C${nominal}" for the chamfer.`,
    );
  }
  return { kind: 'EDGE', nominal, own: before ?? takeOwnTolerance(scanner, takeLength, 'mm') };
}
