import { lookUp } from '../cells/fold.ts';

export type PassFail = 'PASS' | 'FAIL';

export const PASS_WORDS = `ok | pass | passed | accept | accepted | acceptable | acc | conform | conforms | conforming | conformed
  | complies | compliant | good | go | in tol | io | i.o | in ordnung | gut | bestanden | erfüllt | conforme | 합격 | 양호 | 合格 | 良
  | 符合 | годен | годно | соответствует`;

/** These accept a part or a lot, though they do not stand for a measurement. */
export const APPROVAL_WORDS = `approve | approved | released | in tolerance | in spec | within tolerance | freigegeben | frei
  | angenommen | accepté | aprobado | aceptado | approvato`;

/** These reject wherever they stand in a sentence. */
const FAIL_WORDS = `not ok | fail | failed | reject | rejected | nonconforming | not conforming | does not conform | not acceptable
  | no good | out of tol | nok | n.o.k | nio | n.i.o | nicht io | nicht i.o | nicht in ordnung | nicht bestanden | nicht erfüllt
  | ausschuss | non conforme | 불합격 | 불량 | 不合格 | 不良 | 不符合 | не годен | не годно | не соответствует | брак`;

/** These are also names and abbreviations, so they reject only in capitals, or with no other word beside them. */
export const SHORT_FAIL_WORDS = 'ng | oot';
const LONE_FAIL_WORDS = 'nc | rej | bad';

export const REJECTION_WORDS = `${FAIL_WORDS} | fails | rejects | rejection | rejections | non conforming | non conform | not conform
  | non compliant | not compliant | unacceptable | not accepted | not approved | not released | not passed | disapproved
  | unsatisfactory | did not pass | does not pass | does not meet | do not meet | does not comply | do not conform | do not ship
  | do not use | out of tolerance | outside tolerance | outside of tolerance | not in tolerance | not within tolerance | out of spec
  | out of specification | outside spec | outside specification | not to spec | not to print | not to drawing | not per drawing
  | out of limits | out of range | scrap | scrapped | defective | quarantine | quarantined | on hold | rework required | needs rework
  | to be reworked | must be reworked | return to supplier | return to vendor | oversize | oversized | undersize | undersized
  | too big | too large | too small | too long | too short | too deep | too high | too low | too tight | too loose | aborted
  | abgelehnt | gesperrt | verschrottet | fehlerhaft | zurückgewiesen | nicht freigegeben | keine freigabe | außer toleranz
  | außerhalb toleranz | außerhalb der toleranz | zu groß | zu klein | zu lang | zu kurz | abgebrochen | refusé | rejeté | rebut
  | hors tolérance | rechazado | no conforme | fuera de tolerancia | scarto | scartato | respinto | fuori tolleranza | reprovado
  | não conforme | 超差 | 报废 | 拒收 | 不適合 | 規格外 | 부적합 | забраковано`;

/** These reject only as the whole of a phrase: "Disposition: rework". */
export const LONE_REJECTION_WORDS = `${SHORT_FAIL_WORDS} | ${LONE_FAIL_WORDS} | rework | hold | failure | failures | defects | error
  | errors | invalid | mrb | nacharbeit | fehler`;

/** The name of a report on a fault. It rejects when a number follows it. */
export const NONCONFORMANCE_WORDS =
  'ncr | nonconformance | non conformance | nonconformances | nonconformity | nonconformities';

/** A word that may stand in place of a measurement. */
export const readResult = lookUp<PassFail>({
  PASS: `${PASS_WORDS} | ✓ | ✔ | ○`,
  FAIL: `${FAIL_WORDS} | ${SHORT_FAIL_WORDS} | ${LONE_FAIL_WORDS} | ✗ | ✘`,
});

const readOtherVerdict = lookUp<PassFail>({
  PASS: `${APPROVAL_WORDS} | yes | y | ja | oui | да | p | true`,
  FAIL: `${REJECTION_WORDS} | ${LONE_REJECTION_WORDS} | no | n | nein | non | нет | f | false | × | out`,
});

/** In a column of verdicts, yes and no will do too, and so will what is to be done with the part. */
export function readVerdict(text: string): PassFail | undefined {
  return readResult(text) ?? readOtherVerdict(text);
}
