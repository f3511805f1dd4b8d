import type { Words } from '../vocabulary.ts';
import type { AmountMeaning } from './meanings.ts';

/** Units and signs, in every language. */
export const AMOUNT_WORDS: Words<AmountMeaning> = {
  MM: 'mm | millimeter | millimeters | millimetre | millimetres | мм | 毫米 | ミリ',
  INCH: 'in. | inch | inches | zoll | pouce | pouces | 英寸 | インチ',
  MICROMETRE: 'µm | um | micron | microns | мкм | 微米',
  MICROINCH: 'µin. | uin. | µinch | µ" | microinch | microinches',
  DEGREE: '° | deg. | degree | degrees | grad | degré | degrés | град. | 度',
  INCH_OR_SECONDS: `" | ''`,
  PLUS_MINUS: '± | + / - | +- | - / +',
};
