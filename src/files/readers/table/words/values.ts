import type { PartName } from '../../../../data/codes.ts';
import type { Diameter, PassFail } from '../../../../inspection/model.ts';
import { fold, LONGEST_WORD, lookUp } from './fold.ts';

export function isBlank(text: string): boolean {
  return /^([-–—]{0,3}|\/|n\/a|n\.a\.|na|entfällt)$/i.test(text);
}

/** Words that may stand for a reading. */
export const resultOf = lookUp<PassFail>({
  PASS: `ok | pass | passed | accept | accepted | acceptable | acc | conform | conforms | conforming | conformed | complies
    | compliant | good | go | in tol | io | in ordnung | gut | bestanden | erfüllt | conforme | 합격 | 양호 | 合格 | 良 | 符合 | годен
    | годно | соответствует | ✓ | ✔ | ○`,
  FAIL: `ng | nok | not ok | fail | failed | reject | rejected | rej | nonconforming | not conforming | does not conform | nc
    | not acceptable | bad | no good | out of tol | oot | nio | nicht io | nicht in ordnung | nicht bestanden | nicht erfüllt
    | ausschuss | non conforme | 불합격 | 불량 | 不合格 | 不良 | 不符合 | не годен | не годно | не соответствует | брак | ✗ | ✘`,
});

const answerOf = lookUp<PassFail>({
  PASS: 'yes | y | ja | oui | да | p | true',
  FAIL: 'no | n | nein | non | нет | f | false | ×',
});

/** In a column of verdicts, yes and no will do too. */
export function verdictOf(text: string): PassFail | undefined {
  return resultOf(text) ?? answerOf(text);
}

export const LENGTHS = { mm: 1, in: 25.4, µm: 0.001, cm: 10, m: 1000, thou: 0.0254, µin: 0.0000254 } as const;

const measureOf = lookUp<keyof typeof LENGTHS | '°'>({
  mm: 'mm | millimetre | millimetres | millimeter | millimeters | мм | 毫米',
  in: 'in | inch | inches | " | zoll | 英寸',
  µm: 'µm | um | micron | microns | мкм',
  cm: 'cm',
  m: 'm',
  thou: 'thou | mil',
  µin: 'µin | uin',
  '°': '° | deg | degree | degrees | grad | град | 度 | 도',
});

/** Units of quantities that are judged as plain numbers. Case counts. */
export const OTHER_UNIT =
  /k?N(?:[ ·.]?m|\/mm[²2])?|lbf?|kgf?|[kMG]Pa|bar|k?psi|HR[ABC]|HV\d{0,2}|HBW?|Shore ?[AD]|°[CF]|%|pcs|Stk/;
const WHOLE_OTHER_UNIT = new RegExp(`^(?:${OTHER_UNIT.source})$`);

/** The usual spelling of a unit that is known. */
export function unitOf(text: string): string | undefined {
  if (/^[º˚]$/.test(text)) return '°';
  return WHOLE_OTHER_UNIT.test(text) ? text : measureOf(text.replace('″', '"'));
}

export function isLength(unit: string | undefined): unit is keyof typeof LENGTHS {
  return unit !== undefined && Object.hasOwn(LENGTHS, unit);
}

export type Kind = 'SIZE' | 'RADIUS' | 'CHAMFER' | 'ANGLE' | 'GEOMETRIC' | 'ROUGHNESS' | 'NUMBER' | 'REFERENCE';

const GEOMETRIC = `flatness | straightness | roundness | circularity | cylindricity | parallelism | perpendicularity | squareness
  | angularity | concentricity | coaxiality | symmetry | runout | ebenheit | geradheit | rundheit | zylindrizität | zylinderform
  | parallelität | rechtwinkligkeit | koaxialität | konzentrizität | symmetrie | rundlauf | planlauf | gesamtlauf | 平面度 | 真円度
  | 圆度 | 圆柱度 | 円筒度 | 平行度 | 垂直度 | 直角度 | 位置度 | 同轴度 | 同軸度 | 평면도 | 진원도 | 평행도 | 직각도 | 위치도
  | плоскостность | круглость | биение`;

const listedKind = lookUp<Kind>({
  SIZE: `size | length | linear | linear dimension | dimension | distance | width | height | depth | thickness | diameter | dia | ø
    | hole | bore | shaft | fit | thread | coordinate | location | x value | y value | z value | variable | attribute | visual | note
    | maß | länge | längenmaß | abstand | breite | höhe | tiefe | dicke | durchmesser | bohrung | welle | passung | gewinde`,
  RADIUS: 'radius',
  CHAMFER: 'chamfer | fase',
  ANGLE: 'angle | angular | winkel | winkelmaß | 角度 | 각도 | угол',
  GEOMETRIC: `${GEOMETRIC} | position | true position | tp | profile | surface profile | line profile | profile of a surface
    | profile of a line | total runout | circular runout | geometric | form | neigung | linienform | flächenform`,
  ROUGHNESS: 'roughness | surface roughness | surface finish | ra | rz | rauheit | rautiefe',
  NUMBER:
    'force | torque | hardness | count | weight | mass | pressure | kraft | drehmoment | härte | anzahl | gewicht',
  REFERENCE: 'reference | ref | basic | bsc | hilfsmaß',
});

export function kindOf(text: string): Kind | undefined {
  return /^(gdt[A-Z]\w*|[⏤⏥▱◯⌭⌒⌓∥⟂⊥⌖◎⌯↗⌰])$/u.test(text) ? 'GEOMETRIC' : listedKind(text);
}

const GEOMETRIC_WORD = new RegExp(GEOMETRIC.split('|').map(fold).join('|'));

/** The kind that a name such as "Flatness of face A" or "Notch angle" points to, where that is no length. */
export function kindInName(name: string): Kind | undefined {
  if (name.length > LONGEST_WORD) return undefined;
  const word = fold(name).replace(/\d+$/, '');
  if (GEOMETRIC_WORD.test(word) || /^trueposition/.test(word)) return 'GEOMETRIC';
  if (/((?<!tri|rect)angle|winkel)$/.test(word)) return 'ANGLE';
  if (/roughness|rauheit/.test(word)) return 'ROUGHNESS';
  if (/hardness|haerte$|torque|force$/.test(word)) return 'NUMBER';
  const kind = kindOf(name) ?? listedKind(word);
  return kind === 'GEOMETRIC' || kind === 'ANGLE' || kind === 'ROUGHNESS' ? kind : undefined;
}

const listedDiameter = lookUp<Diameter>({
  MAJOR: 'major | außen | d',
  PITCH: 'pitch | flanke | flanken | d2',
  MINOR: 'minor | kern | d1 | d3',
});

export function diameterOf(text: string): Diameter | undefined {
  return listedDiameter(fold(text).replace(/(diameter|dia|durchmesser|ø)$/, ''));
}

export const partNameOf = lookUp<PartName>({
  THREAD: 'thread | gewinde',
  HOLE: 'hole | bore | bohrung',
  SHAFT: 'shaft | welle',
  DEPTH: 'depth | tiefe',
  COUNTERBORE: 'counterbore | cbore | spotface | flachsenkung',
  COUNTERSINK: 'countersink | csk | csink | senkung',
  CHAMFER: 'chamfer | fase',
  ANGLE: 'angle | winkel',
});

/** Of a fit, a thread or general tolerances. */
export function isClass(text: string): boolean {
  const isListed =
    /^((js|z[abc]|cd|ef|fg|[a-z]) ?\d{1,2} ?\/? ?){1,2}$|^(\d[a-h]\/?){1,4}$|^IT ?\d|^(fine|medium|coarse|fein|mittel|grob)$/i.test(
      text,
    );
  return isListed || /^[fmcv][HKL]?$|2768|7168/.test(text);
}

/** What opens a line below the table that is no characteristic. */
export const SIGN_OFF =
  /^(\d{1,2}\. ?)?(end$|(signature|signed|date|prepared|inspect(or|ed by)|approved|checked|reviewed|remarks?|comments?|unterschrift|datum|prüfer|geprüft|freigabe|bemerkung(en)?)\b)/i;

/** What opens a line that sums up the verdicts above it, or counts the parts. */
export const SUMMARY =
  /^((overall |final )?(judge?ment|verdict|disposition)|(overall|final) result|gesamt(ergebnis|urteil)|(総合|综合)?判定|(종합 ?)?판정):?$/i;
export const TALLY =
  /^((accepted|rejected|inspected|ok|ng|total|lot) (qty|quantity)|(qty|quantity)\.? (accepted|rejected|inspected))[.:]*$/i;
