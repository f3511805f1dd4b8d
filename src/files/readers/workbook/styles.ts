import { oncePerKey } from '../../../support/lazy.ts';
import { checkQuota, FILE_QUOTAS } from '../../quotas.ts';
import type { XmlVisitor } from '../xml.ts';
import { type NumberFormat, numberFormat } from './number-format.ts';
import { isOn } from './rich-text.ts';

export interface Style {
  readonly format: NumberFormat;
  readonly isStruck: boolean;
}

/** Reads xl/styles.xml as `visitor` is walked over it. */
export function stylesReader(is1904: boolean): { visitor: XmlVisitor; styleAt: (index: number) => Style } {
  const [codes, struckFonts] = [new Map<number, string>(), [] as boolean[]];
  const styles: { format: number; font: number }[] = [];
  const open: XmlVisitor['open'] = (name, attributes, path) => {
    const [, list] = path;
    if (name === 'numFmt' && list === 'numFmts') {
      const code = attributes.formatCode ?? '';
      checkQuota(code.length, FILE_QUOTAS.numberFormatLength, 'The workbook');
      checkQuota(codes.set(Number(attributes.numFmtId), code).size, FILE_QUOTAS.numberFormats, 'The workbook');
    }
    if (name === 'font' && list === 'fonts') struckFonts.push(false);
    if (name === 'strike' && list === 'fonts') struckFonts[struckFonts.length - 1] = isOn(attributes.val);
    if (name === 'xf' && list === 'cellXfs') {
      styles.push({ format: Number(attributes.numFmtId ?? 0), font: Number(attributes.fontId ?? 0) });
      checkQuota(styles.length, FILE_QUOTAS.styles, 'The workbook');
    }
  };
  const formatOf = oncePerKey(new Map<number, NumberFormat>(), (id) =>
    numberFormat(id, codes.get(id) || undefined, is1904),
  );
  const styleAt = (index: number): Style => {
    const { format = 0, font = 0 } = styles[index] ?? {};
    return { format: formatOf(format), isStruck: struckFonts[font] ?? false };
  };
  return { visitor: { open }, styleAt };
}
