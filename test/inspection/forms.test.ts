import { type Case, expectVerdicts } from './verdicts.ts';

const GOOD = 'No,Feature,Nominal,Upper Tol,Lower Tol,Actual~1,Length,50,0.2,-0.2,50.05~2,Wall,1.5,0.1,-0.1,1.52';
const withColumn = (heading: string, first: string, second: string): string =>
  `No,Requirement,Actual,${heading}~1,50 ±0.2,50.05,${first}~2,10 ±0.1,10.02,${second}`;
const turned = (row: string): string => `Sample,OD~USL,20.1~LSL,19.9~1,20~2,20.05~${row}`;
const roundTable = (lines: string[], result: string): Case[] =>
  lines.flatMap((line): Case[] => [
    [`${GOOD}~~${line}`, 'PASS PASS', result],
    [`${line}~~${GOOD}`, 'PASS PASS', result],
  ]);

expectVerdicts({
  'a column of verdicts that does not accept the second row': [
    ['Accept', 'Y', 'N'],
    ['Pass', 'TRUE', 'FALSE'],
    ['Result', '1', '0'],
    ['Result', '', 'NO GO'],
    ['Status', 'Green', 'Red'],
    ['Accept/Reject', 'A', 'R'],
    ['Go/No-Go', 'GO', 'NO GO'],
    ['Within spec (Y/N)', 'Y', 'N'],
    ['OK?', 'Yes', 'No'],
    ['Sight', 'O', 'X'],
    ['是否合格', '是', '否'],
    ['Заключение', 'соотв.', 'не соотв.'],
    ['Fehleranzahl', '0', '2'],
    ['% Tol used', '25%', '130%'],
    ['Remarks', '', 'rework'],
    ['Remarks', '', '公差外'],
    ['Remarks', '', 'USL 10.01'],
    ['Remarks', '', 'limits 9.95-10.00'],
  ].map(([heading, first, second]): Case => [withColumn(heading, first, second), 'PASS REFUSED', 'INCOMPLETE']),
  'a column that rejects nothing': [
    ['Status', 'Done', 'Verified'],
    ['Conforms', 'X', 'X'],
    ['Out of spec', '', ''],
    ['Defects', 'none', '0'],
    ['Reaction plan', 'Reject and tag', 'Scrap'],
    ['Action if NG', 'Scrap', 'Scrap'],
    ['Remarks', '0/50 rejected', 'Min/Max 10.01/10.04'],
    ['Remarks', 'Go/No-Go gauge', 'no-go does not enter'],
  ].map(([heading, first, second]): Case => [withColumn(heading, first, second), 'PASS PASS', 'PASS']),
  'a row with no value': [
    ['No,Requirement,Actual,Accept~1,No burrs,,N', 'FAIL', 'FAIL'],
    ['No,Requirement,Actual,판정~1,10 ±0.1,10,O~2,M6-6H,,X', 'PASS FAIL', 'FAIL'],
    ['No,Requirement,Actual,Status~1,10 ±0.1,,Red', 'REFUSED', 'INCOMPLETE'],
  ],
  'a line that speaks against the lot': roundTable(
    [
      'Disposition:,Sort',
      '総合判定,×',
      'Prüfentscheid: Rückweisung',
      'Freigabe:,nein',
      'Lot accepted?,N',
      '☐ FAI Complete,☒ FAI Not Complete',
      'The results meet all requirements:,☐ Yes,☒ No',
      'All dimensions OK except item 2',
      'Hardness 58-62 HRC: 51',
    ],
    'INCOMPLETE',
  ),
  'the printed words of a form': roundTable(
    [
      'Blanket statements of conformance are unacceptable for any test results.',
      '"Legende: i.O. = in Ordnung, n.i.O. = nicht in Ordnung"',
      'A - Accept,R - Reject',
      'Accept number,0,Reject number,1',
      'Reject the lot if one or more defects are found',
      'None of the dimensions are out of tolerance',
      'FAI Complete ☒,FAI Not Complete ☐',
      'The results meet all requirements:,☒ Yes,☐ No',
      '4 passed / 0 failed',
      'Critical defects,0,Major defects,0,Minor defects,0',
      'Sampling per ANSI Z1.4',
      'Part weight (g),48.6',
      'Inspected by,K. NG',
      'Disposition:,Ship',
      'Hardness 58-62 HRC: 60',
      'March 2006,CFG-1003',
    ],
    'PASS',
  ),
  'the rows below the parts of a turned table': [
    ...['R,0.05', 'σ,0.03', 'CPU,1.4', 'NG count,0', 'Max,20.05', '极差,0.05'].map(
      (row): Case => [turned(row), 'PASS PASS', 'PASS'],
    ),
    [turned('Max,20.2'), 'REFUSED REFUSED', 'INCOMPLETE'],
    ['Sample,OD,判定~USL,20.1~LSL,19.9~1,20,○~2,20.05,×', 'PASS PASS', 'INCOMPLETE'],
  ],
  'other traps': [
    ['No,Spec,X1,X2,Max,Min,Avg,R,Result~1,10 ±0.1,10.01,10.21,10.21,10.01,10.11,0.2,OK', 'PASS FAIL', 'FAIL'],
    ['单位：丝~序号,标准值,公差,实测值~1,20,±2,20.5', 'REFUSED', 'INCOMPLETE'],
    [withColumn('Remarks', '', 'actual 15.2'), 'PASS PASS', 'INCOMPLETE'],
  ],
});
