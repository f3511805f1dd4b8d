import type { Characteristic } from '../../../../inspection/model.ts';
import type { Doubts } from '../columns/unread.ts';
import { Unreadable } from '../words/numbers.ts';
import { choiceHint } from '../words/roles.ts';
import { kindOf } from '../words/values.ts';
import { byKind } from './kinds.ts';
import { limitsKind, type Measure, measureOf } from './measure.ts';
import { bareNumberIn, wording } from './nominal.ts';
import type { Row } from './row.ts';
import { limitsIn } from './stated.ts';
import { deviationsOf, limitsOf, zoneInColumn } from './zone.ts';

export type Requirement = Pick<Characteristic, 'callout' | 'limits' | 'rival' | 'barsNote' | 'note'> & {
  readonly measure: Measure;
};

const HAS_TOLERANCE = /[±+-] ?[\d.,]|\d ?[a-z]{1,2}\d|max|min/i;
const DISAGREE = 'Its callout and its columns state different limits, and the verdict hangs on which is right.';

/** What the row's cells ask for: a callout for the grammar, or limits in numbers. */
export function requirementOf(row: Row, doubts: Doubts): Requirement {
  const { text, zone: beside, tail } = wording(row);
  const written = [row.text('tolerance'), row.text('plus-minus')];
  const inColumn = [zoneInColumn(row, 'tolerance'), zoneInColumn(row, 'plus-minus')];
  const zones = [limitsOf(row), deviationsOf(row), ...inColumn, beside].filter((zone) => zone !== undefined);
  const words = [row.text('class'), beside ? '' : tail, ...written.filter((_, at) => !inColumn[at])].filter(
    Boolean,
  ) as string[];
  const note = words.find((word) => /2768|^[fmcv]$|^([Gg]eneral|[Aa]llgemein|[Tt]itle|Freimaß)/.test(word));
  const own = words.filter((word) => word !== note && !text.includes(word));
  const callout =
    own.length > 0 && !/\d/.test(text) && /^\d/.test(own[0] as string)
      ? own.join(' ')
      : [text, ...own].join(' ').trim();
  const measure = measureOf(row, text, zones.length > 0);
  const name = callout || row.label('name') || row.label('kind');

  const isReference =
    measure.kind === 'REFERENCE' || (zones.length === 0 && row.filled('axis').length > 0 && bareNumberIn(callout));
  if (isReference && zones.length === 0 && bareNumberIn(callout)) {
    if (doubts.barsNote) throw new Unreadable(doubts.barsNote);
    return {
      callout,
      limits: { kind: limitsKind(measure), unitName: measure.kind === 'NUMBER' ? measure.unit : undefined },
      measure,
    };
  }
  if (zones.length === 0) {
    if (doubts.barsCallout) throw new Unreadable(doubts.barsCallout);
    if (!callout) throw new Unreadable('The callout is empty.');
    const kind = row.text('kind');
    const barsKind =
      kind && !kindOf(kind)
        ? `Its kind "${kind}" is not known. Write the tolerance in the callout, or pass the column over with ${choiceHint('ignore', row.field('kind').column?.text ?? '')}.`
        : undefined;
    return { ...byKind(row, callout, measure), measure, note, barsNote: doubts.barsNote ?? barsKind };
  }

  const { limits, rival } = limitsIn(row, zones, text, measure, doubts);
  const saysMore = /\d/.test(callout) && !bareNumberIn(callout) && measure.kind !== 'NUMBER';
  return {
    callout: name || 'own limits',
    limits,
    rival: saysMore && (!rival || HAS_TOLERANCE.test(callout)) ? { callout, doubt: DISAGREE } : rival,
    measure,
  };
}
