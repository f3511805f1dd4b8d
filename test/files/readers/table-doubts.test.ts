import { describe, expect, it } from 'vitest';
import { judge, NOTE } from '../judge.ts';

/** Each case is a sheet with ~ for a line break, its outcomes under ISO 2768-m, and the exit status. */
const CASES: Record<string, [string, string, number][]> = {
  'a tolerance in two cells': [
    ['Nr;Nennmaß;Toleranz;;Istmaß~1;25;+0,035;+0,022;25,01', 'FAIL', 1],
    ['ID,Nominal,Tolerance,,Actual~1,10,+0.1,-0.1,9.95', 'PASS', 0],
    ['ID,Nominal,Tolerance,,Actual~1,10,-0.1,-0.05,9.98', 'FAIL', 1],
    ['ID,Nominal,Tolerance,,Actual~1,10,0.1,-0.3,9.7', 'REFUSED', 2],
    ['ID,Nominal,Tolerance,Foo,Actual~1,25,+0.035,+0.022,25.01', 'REFUSED', 2],
    ['ID,Nominal,Tolerance,Actual~1,25,+0.035,25.01~,,+0.022,', 'FAIL', 1],
    ['ID,Nominal,Tolerance,Actual~1,10,+0.1,9.95~,,-0.1,', 'PASS', 0],
    ['ID,Nominal,Tolerance,Actual~1,10,0.1,9.97~,,0,', 'REFUSED', 2],
  ],
  'numbers that are not judged': [
    ['ID,Requirement,Min,Max,Result~1,10±0.1,9.95,10.2,OK', 'PASS', 2],
    ['ID,Requirement,Min,Max,Result~1,10±0.1,9.9,10.1,OK', 'PASS', 0],
    ['ID,Nominal,Upper Tol,Lower Tol,Deviation,Result~1,10,0.1,-0.1,0.2,OK', 'PASS', 2],
    ['ID,Requirement,1,2,3,Min,Max~1,10±0.1,10,10.01,10.02,9.95,10.2', 'PASS PASS PASS', 2],
    ['Requirement,Actual,Foo~10±0.1,10,10.3~20±0.1,20,50~30±0.1,30,70', 'PASS PASS PASS', 2],
    ['Requirement,Min,Max,Result~10 +0.1/0,9.9,10.1,OK', 'PASS', 2],
    ['Requirement,Min,Max,Actual~10 +0.1/-0.05,9.95,10.1,10~9.9-10.1,9.9,10.1,10', 'PASS PASS', 0],
    ['Requirement,Actual,Recheck~10±0.1,10,15.2', 'PASS', 2],
    ['Requirement,Actual,Weight~10±0.1,10,55', 'PASS', 0],
  ],
  'general tolerances in a title or a footer': [
    ...[
      'General tolerance: ±0.05',
      'X.XX ±0.05',
      'DIN ISO 2768 fein',
      'Tolerance class,f',
      'GB/T 1804-f',
      'JIS B 0405-f',
      'DIN 7168-f',
      'DIN 7168-g',
    ].map((title): [string, string, number] => [`${title}~ID,Nominal,Actual~1,10,10.15`, 'REFUSED', 2]),
    ['ID,Nominal,Actual~1,10,10.15~Unless otherwise specified ±0.05', 'REFUSED', 2],
    ['DIN ISO 2768 mittel~Temperature 20 ±1 °C~ID,Nominal,Actual~1,10,10.15', 'PASS', 0],
    ['General tolerance: ±0.05~ID,Nominal,Actual~1,10 ±0.2,10.15', 'PASS', 0],
  ],
  'a row that the file rejects': [
    ['ID,Requirement,Actual,Status~1,10±0.1,10.0,OK~2,M6-6H,,NG', 'PASS FAIL', 1],
    ['ID,Requirement,Actual,Status~1,M6-6H,n/a,Reject', 'FAIL', 1],
    ['ID,Requirement,Actual,OK,Not OK~1,10±0.1,10.0,X,~2,M6-6H,,,X', 'PASS FAIL', 1],
    ['ID,Requirement,Actual,Remarks~1,10±0.1,10.0,~2,M6-6H,,NG', 'PASS FAIL', 1],
    ['ID,Requirement,Actual,Status~1,M6-6H,OK,NG', 'REFUSED', 2],
  ],
  micrometres: [
    ['ID,Nominal,ES,EI,Actual~1,25,21,0,25.03', 'REFUSED', 2],
    ['ID,Nominal,ES,EI,Actual~1,400,36,0,400.05', 'REFUSED', 2],
    ['ID,Nominal,ES,EI,Actual~1,500,5,-5,500.1~2,20,5,0,23', 'PASS PASS', 0],
    ['ID,Nominal,Tolerance,Actual (µm)~1,10,±0.01,+5', 'REFUSED', 2],
    ['ID,Nominal,Tolerance,Actual (µm)~1,10,±0.01,10005', 'PASS', 0],
  ],
  'a limit or a class in words': [
    [
      'Feature,Nominal,Actual~Min wall thickness,2,1.95~Max burr height,1,1.05~Mindestwandstärke,2,1.95',
      'REFUSED REFUSED REFUSED',
      2,
    ],
    ['Nominal,Actual,Remarks,Limit type~2,1.95,MIN,~2,1.95,,MIN~2,1.95,minor scratch,', 'REFUSED REFUSED PASS', 2],
    ['Nominal,Classification,Gauge,Actual~25,H7,,25.1~25,,H7 plug,25.1~25,Major,G7,25.1', 'REFUSED REFUSED PASS', 2],
  ],
  'what only looks like a continuation or a summary': [
    ['ID,Requirement,Actual~1,10±0.1,10~2,,10~3,10±0.1,10~,,40', 'PASS REFUSED PASS REFUSED', 2],
    ['ID,Requirement,Actual~1,10±0.1,10~Judgement,,NG', 'PASS', 2],
    ['Requirement,Actual~Ø4±0.1,R4.0', 'REFUSED', 2],
    ['Nominal,Tolerance,Unit,Actual~50,±5%,%,54', 'REFUSED', 2],
  ],
  signs: [
    [
      'Nominal,Upper Dev,Lower Dev,Measured~25,0.035,0.022,25.01~10,0.1,0.1,10~25,0.035,0.022,25.03',
      'REFUSED PASS PASS',
      2,
    ],
    ['Nominal,+Tol,-Tol,Measured~10,0.1,-0.1,10~20,0.1,0.05,20.0', 'PASS REFUSED', 2],
    ['Nominal,Tol+,Tol-,Measured~10,0.1,0.05,9.97', 'PASS', 0],
    ['Nominal,Plus,Minus,Measured~10,0.1,0.05,9.94', 'FAIL', 1],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%s', async (sheet, outcomes, code) => {
    expect(await judge(sheet.replaceAll('~', '\n'), ...NOTE)).toMatchObject({ outcomes, code });
  });
});

it('takes a note that repeats the amounts of the title', async () => {
  const file = 'Tolerances: X.XX ±0.05\nID,Nominal,Actual\n1,10.00,10.04\n2,10.00,10.15';
  expect((await judge(file, '--note', 'X.XX ±0.05')).outcomes).toBe('PASS FAIL');
});
