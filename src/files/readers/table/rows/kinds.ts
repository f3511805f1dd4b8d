import type { Characteristic, ExplicitLimits } from '../../../../inspection/model.ts';
import { DIGITS, exact, plain, readAmount, Unreadable } from '../words/numbers.ts';
import { inUnit, type Measure, UNIT_AT_END } from './measure.ts';
import type { Row } from './row.ts';
import { materialCondition } from './stated.ts';
import { zoneIn } from './zone.ts';

/** From this size on, a number beside "Flatness" could be the length that picks a general tolerance. */
const LEAST_LENGTH = 5;

/** "500 ±20 N" or "58-62 HRC": a callout that is no length, and has its limits with it. */
function plainNumbers(row: Row, text: string, measure: Measure): ExplicitLimits {
  const numbers = plain(text)
    .replace(UNIT_AT_END, '')
    .replace(/^(?!max|min)[\p{L} :]+ (?=[\d≤≥m])/iu, '')
    .replace(` ${measure.unit} `, ' ')
    .trim();
  const read = (digits: string): ReturnType<typeof readAmount> =>
    readAmount({ text: digits }, row.layout.mark, 'The number');
  const [, size, rest] = new RegExp(`^(-?${DIGITS}) ?([±+].*|(?<= )(?:0 ?/|-[\\d.,]+ ?/).*)$`).exec(numbers) ?? [];
  const zone = zoneIn(rest ?? numbers, read);
  const isRelative = /±.*%$/.test(text);
  if (!zone || zone.form !== (size ? 'deviations' : 'limits') || isRelative) {
    throw new Unreadable(
      `${measure.unit ? `Its unit is "${measure.unit}"` : 'It is no length'}, so it needs limits of its own, such as "500 ±20" or "58 - 62".`,
    );
  }
  const basic = size ? read(size).value : undefined;
  const [min, max] = [zone.lower, zone.upper].map(
    (end) => end && exact((basic ?? 0) + inUnit(measure, end, 'The tolerance')),
  );
  return { kind: 'NUMBER', basic, min, max, unitName: measure.unit };
}

/** What a kind or a unit in a column of its own makes of a bare number. */
export function byKind(row: Row, text: string, measure: Measure): Pick<Characteristic, 'callout' | 'limits'> {
  const { kind, unit } = measure;
  if (kind === 'NUMBER') return { callout: text, limits: plainNumbers(row, text, measure) };
  const [, digits, rest] = new RegExp(`^Ø?(${DIGITS})(.*)$`).exec(text) ?? [];
  if (digits === undefined) return { callout: text };
  if (kind === 'ANGLE')
    return {
      callout: /[°º]|deg|grad/i.test(text)
        ? text
        : text.replace(new RegExp(`${DIGITS}(?![\\d.,]* ?['′])`, 'g'), '$&°').replace(/(L ?= ?[\d.,]+)°/, '$1'),
    };
  if (kind === 'RADIUS') return { callout: `R${text}` };
  if (kind === 'CHAMFER' && !rest) return { callout: `chamfer ${text}` };
  if (kind !== 'GEOMETRIC' && kind !== 'ROUGHNESS') return { callout: text };
  const max = readAmount({ text: digits, is: row.field('callout').cell.is }, row.layout.mark, 'The tolerance').value;
  if (/^ ?[±+/-]/.test(rest ?? '') && kind === 'GEOMETRIC') return { callout: text };
  const isTolerance = /^( ?(mm|in|µm|max\.?|Ⓜ|Ⓛ|\([ML]\)|MMC|LMC|RFS)|[ |]+[A-Z]\b)*$/i.test(rest ?? '');
  if (
    !isTolerance ||
    (kind === 'GEOMETRIC' && (max === 0 ? !materialCondition(row, text) : max >= LEAST_LENGTH && unit !== 'in'))
  ) {
    throw new Unreadable(
      `Its "${text}" is not plainly the largest value allowed. Write the kind in the callout, as in "flatness max 0.05".`,
    );
  }
  return {
    callout: text,
    limits: { kind, max, materialCondition: kind === 'GEOMETRIC' ? materialCondition(row, text) : undefined },
  };
}
