import { FileError } from '../../file-error.ts';
import { FILE_QUOTAS, type Quota, tally } from '../../quotas.ts';
import { checkedText, Problem } from '../stated-values.ts';
import { walkXml } from '../xml.ts';

export interface Element {
  readonly name: string;
  readonly line: number;
  /** Its place in the document. */
  readonly order: number;
  readonly id?: string;
  /** It refers to something in another document. */
  readonly isExternal: boolean;
  /** The name in a `linearUnit`, `forceUnit` or like attribute. */
  readonly unitName?: string;
  text: string;
  /** By name, since many items may look into one definition. */
  children?: Map<string, Element[]>;
}

export const QIF_ELEMENTS: Quota = {
  most: 600_000,
  of: 'XML elements of characteristics and results',
  hint: FILE_QUOTAS.fileBytes.hint,
};

const SECTIONS = new Set([
  'FileUnits',
  'Characteristics',
  'Results',
  'MeasurementsResults',
  'PreInspectionTraceability',
]);
/** Geometry and users' own data, which may be most of a file. */
const BULK = new Set(['MeasuredFeatures', 'MeasuredPointSets', 'Attributes', 'PointDeviations']);

/** The part of a document that bears on verdicts, as a tree. */
export function readElements(xml: string): { root: Element; version: string } {
  const count = tally(QIF_ELEMENTS, 'The file');
  const open: (Element | undefined)[] = [];
  let root: Element | undefined;
  let [version, order] = ['', 0];
  walkXml(xml, 'The file', {
    open(name, attributes, path, line) {
      const parent = open.at(-1);
      if (root && (!parent || BULK.has(name) || (path.length === 1 && !SECTIONS.has(name)))) {
        open.push(undefined);
        return;
      }
      count(1);
      const unit = Object.keys(attributes).find((key) => key.endsWith('Unit') || key === 'unitName');
      const [id, unitName] = [attributes.id, unit && attributes[unit]].map(
        (text) => text && checkedText(text, `Line ${line}`).trim(),
      );
      const isExternal = attributes.xId !== undefined;
      const element: Element = { name, line, order: order++, id, isExternal, unitName, text: '', children: undefined };
      open.push(element);
      if (parent) {
        parent.children ??= new Map();
        const siblings = parent.children.get(name);
        if (siblings) siblings.push(element);
        else parent.children.set(name, [element]);
      } else {
        root = element;
        const namespace = /qifstandards\.org\/xsd\/qif(\d+)/.exec(Object.values(attributes).join(' '));
        version = namespace?.[1] ?? attributes.versionQIF?.split('.')[0] ?? '';
      }
    },
    close(_, text) {
      const element = open.pop();
      if (element && !element.children) element.text = checkedText(text.trim(), `Line ${element.line}`);
    },
  });
  if (root?.name !== 'QIFDocument') throw new FileError('The file is XML, but no QIF document.');
  return { root, version };
}

/** Every element at the end of a path, in which a step may have several names. */
export function all(from: Element | undefined, ...path: (string | readonly string[])[]): Element[] {
  let found = from ? [from] : [];
  for (const step of path)
    found = found.flatMap((parent) => [step].flat().flatMap((name) => parent.children?.get(name) ?? []));
  return found;
}

export function childrenOf(parents: readonly Element[]): Element[] {
  return parents.flatMap(({ children }) => [...(children?.values() ?? [])].flat()).sort((a, b) => a.order - b.order);
}

/** For a name or another text that changes no verdict. */
export function textOf(from: Element | undefined, ...path: string[]): string | undefined {
  return path.reduce((parent, name) => parent?.children?.get(name)?.[0], from)?.text || undefined;
}

export function only(parent: Element | undefined, name: string): Element | undefined {
  const [first, second] = parent?.children?.get(name) ?? [];
  if (second) throw new Problem(`Line ${second.line} gives ${name} a second time.`);
  return first;
}

/** What was not understood may tighten a tolerance, or be a worse reading. */
export function refuseUnknown(element: Element, known: ReadonlySet<string>): void {
  for (const [name, [first]] of element.children ?? []) {
    if (!known.has(name))
      throw new Problem(`Line ${first?.line} has ${name.slice(0, 80)}, which is not read and may change the verdict.`);
  }
}

export type Index = ReadonlyMap<string, Element>;

export function indexed(elements: readonly Element[]): Index {
  const index = new Map<string, Element>();
  for (const element of elements) {
    if (!element.id) continue;
    const earlier = index.get(element.id);
    if (earlier)
      throw new FileError(`Lines ${earlier.line} and ${element.line} have the same id. Export the file again.`);
    index.set(element.id, element);
  }
  return index;
}

export function referred(from: Element, name: string, index: Index): Element {
  const reference = only(from, name);
  if (reference?.isExternal) {
    throw new Problem(
      `${name} in line ${reference.line} points into another QIF document. Export the results together with their characteristics.`,
    );
  }
  const found = reference && index.get(reference.text);
  if (!found) throw new Problem(`${name} of line ${from.line} is missing, or points to nothing in the file.`);
  return found;
}
