import { run } from '../../src/schema/run.ts';

const PART = `callout kind partName outcome thread { designation } refusal { code message suggestions place { start end } }
  limits { min { mm um inch } max { mm um inch } } angleLimits { min { degrees } max { degrees } } notices { code message }`;
const QUERY = `query($note: String, $unit: LengthUnit!, $rows: [CharacteristicInput!]!) {
  inspect(note: $note, unit: $unit, characteristics: $rows) { ... on Refusal { message } ... on Inspection { characteristics {
    ${PART} count unit calloutUnit margin { mm } readings { measured outcome margin { mm } } parts { ${PART} } } } } }`;

export const INCH = { unit: 'INCH', note: null };

export async function rows(inputs, { note = 'ISO 2768-mK', unit = 'MM' } = {}) {
  const { inspect } = await run(QUERY, { note, unit, rows: inputs });
  return inspect.characteristics ?? [inspect];
}

export async function row(callout, { note, unit, ...more } = {}) {
  return (await rows([{ callout, ...more }], { note, unit }))[0];
}

/** "4x 5.9..6.1 | M6x1-6H | 44..46°": the count and each part, with lengths in `key`. */
export function outline({ count, parts, refusal }, key = 'mm') {
  const one = ({ kind, thread, limits, angleLimits, outcome }) => {
    const ends = ({ min, max }, unit) => `${min?.[unit] ?? ''}..${max?.[unit] ?? ''}`;
    if (limits) return kind === 'ROUGHNESS' ? `${ends(limits, 'um')} µm` : ends(limits, key);
    return angleLimits ? `${ends(angleLimits, 'degrees')}°` : (thread?.designation ?? outcome);
  };
  return parts.length ? `${count ? `${count}x ` : ''}${parts.map(one).join(' | ')}` : refusal.message;
}
