import { SaxesParser } from 'saxes';
import { FileError } from '../file-error.ts';
import { checkLimit, FILE_LIMITS, type Tally, tally } from '../limits.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. `path` runs from the root to the element's parent. */
export interface XmlVisitor {
  readonly open?: (name: string, attributes: Attributes, path: readonly string[], line: number) => void;
  /** `text` is what stands in the element after its last child, untrimmed. */
  readonly close?: (name: string, text: string, path: readonly string[]) => void;
}

/** One pass over a document. A DTD is refused, so no entity is ever expanded or fetched. */
export function walkXml(
  xml: string,
  subject: string,
  visitor: XmlVisitor,
  count: Tally = tally(FILE_LIMITS.xmlElements, subject),
): void {
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = '';
  const addText = (more: string): void => {
    text += more;
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new FileError(`${subject} is damaged or cut short: its XML breaks in line ${parser.line} (${cause}).`);
  });
  parser.on('doctype', () => {
    throw new FileError(`${subject} has a document type declaration (DTD), which is never followed. Remove it.`);
  });
  parser.on('attribute', () => count(1));
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    count(1);
    checkLimit(path.length + 1, FILE_LIMITS.xmlDepth, subject);
    visitor.open?.(name, tag.attributes, path, parser.line);
    path.push(name);
    text = '';
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const name = path.pop() ?? '';
    visitor.close?.(name, text, path);
    text = '';
  });
  parser.write(xml).close();
}
