/**
 * Tables in the layouts that people bring, each with its outcomes under ISO 2768-m: ±0.1 up to 6, ±0.2 up to 30, ±0.3 up to
 * 120. By ISO 286-2, 25 H7 is +0.021/0 and 25 g6 is -0.007/-0.020.
 */
export const SHEETS: Record<string, [file: string, outcomes: string]> = {
  'a class column': [
    'ID,Nominal,Fit,Measured\n1,25,H7,25.021\n2,25,H7,25.03\n3,25,g6,24.995\n4,50,,50.3',
    'PASS FAIL FAIL PASS',
  ],
  'signed deviations': [
    'No,Nominal,Upper Tol,Lower Tol,Actual\n1,18,-0.01,-0.03,17.98\n2,18,0.03,0.01,18.005\n3,70,0.5,-0.5,70.4',
    'PASS FAIL PASS',
  ],
  'amounts to subtract': ['Nominal,+Tol,-Tol,Meas\n10,0.05,0.05,9.96\n10,0.1,0.02,9.97', 'PASS FAIL'],
  limits: [
    'Description,Nominal,LSL,USL,Measured\nSeat,9,8.95,8.99,9\nDepth,,7,,11\nBurr,,,0.2,0.1\nRib,3,2.98,3.02,2.95',
    'FAIL PASS PASS FAIL',
  ],
  'a sign that the excess settles': [
    'Nominal,Meas,+Tol,-Tol,Outtol\n10,9.97,0.1,0.05,0\n5,4.9,0.1,0.05,0.05',
    'PASS FAIL',
  ],
  'limits alone': ['Name,Min,Max,Actual\nA,9.9,10.1,10\nB,19.95,20.05,19.9', 'PASS FAIL'],
  'limit headings over deviations': [
    'No.,Design val.,Upper limit,Lower limit,Mes. value,Res.\n1,8,0.02,-0.02,8.01,OK\n2,14,0,-0.05,13.9,NG',
    'PASS FAIL',
  ],
  'limit headings over limits': [
    'Nominal,Upper limit,Lower limit,Actual\n8,8.02,7.98,8.01\n14,14,13.95,13.9',
    'PASS FAIL',
  ],
  'OT and UT': ['Nr.;Merkmal;Nennmaß;OT;UT;Istmaß\n1;Breite;40;0,1;-0,1;40,15\n2;Bund;6;0;-0,05;5,97', 'FAIL PASS'],
  'UT and LT': ['Nominal,UT,LT,Actual\n40,0.1,-0.05,39.93\n6,0.2,0,6.15', 'FAIL PASS'],
  'deviations in µm': ['Nominal,Upper dev (µm),Lower dev (µm),Measured\n25,21,0,25.03\n25,-7,-20,24.99', 'FAIL PASS'],
  'a tolerance column': [
    'Item,Dimension,Tolerance,Result\n1,Ø7,+0.1/-0,6.98\n2,33,±0.5,33.4\n3,2,1.9 - 2.1,2.05\n4,Burr,0.1 max,0.12\n5,25,H7,25.03',
    'FAIL PASS PASS FAIL FAIL',
  ],
  units: [
    'Nominal,Length,Unit,Measured\n90,200,deg,90.25\n1.5 ±0.002,,in,1.501\n500 ±20,,N,521\n58-62,,HRC,60\n12,,mm,12.1',
    'FAIL PASS FAIL PASS PASS',
  ],
  kinds: [
    'Kind,Specification,Bonus,Measured\nFlatness,0.4,,0.45\nPosition,0.1,0.05,0.14\nPosition,0.1,0.02,0.14\nLength,9 ±0.1,,9',
    'FAIL PASS FAIL PASS',
  ],
  parts: [
    'Callout,Part,Measured\nØ25 H7/g6,hole,25.01\nØ25 H7/g6,shaft,25.01\nØ8 ±0.1 ↧12 ±0.1,depth,8',
    'PASS FAIL FAIL',
  ],
  samples: [
    'Callout,Sample 1,Sample 2,Sample 3,Mean,Min,Max\n9 ±0.1,9,9.05,9.13,9.06,9,9.13\n4 ±0.1,4,4.01,,4.005,4,4.01',
    'PASS PASS FAIL PASS PASS',
  ],
  'a column a part': [
    'Feature,Nominal,Plus,Minus,SN101,SN102\nSlot,5,0.1,0.1,5.05,5.12\nPin,3,0,0.02,2.99,2.98',
    'PASS FAIL PASS PASS',
  ],
  'ranges and words': [
    'Requirement,Results\n3x Ø6 +0.1/0,6.01-6.09\n3x Ø6 +0.1/0,5.99 to 6.05\nM5-6H,n.i.O.\nNo burrs,Accept',
    'PASS FAIL FAIL PASS',
  ],
  'plain numbers in a callout': ['Callout,Measured\n58-62 HRC,57\n40 ±5 Nm,44 Nm\n300 N min,280', 'FAIL PASS FAIL'],
  'a callout beside limits': [
    'Requirement,Lower Limit,Upper Limit,Results\nØ25 H7,25,25.021,25.03\n12 ±0.1,11.9,12.1,12',
    'FAIL PASS',
  ],
};

/** Those whose first row is not all of the header. */
export const FORMS: Record<string, [file: string, outcomes: string]> = {
  'two rows of headings': [
    'No,Specification,,,Measured,,\n,Nominal,Min,Max,1,2,3\n1,10,9.9,10.1,10,10.2,9.95',
    'PASS FAIL PASS',
  ],
  'a tolerance over + and -': ['Sollwert;Toleranz;;Istwert;\n;+;-;Teil 1;Teil 2\n10;0,1;0,1;9,95;9,85', 'PASS FAIL'],
  'a tick for a note': ['Requirement,Actual,Status\nNo burrs,,NG\nMarked,,OK', 'FAIL PASS'],
  'OTol and UTol': ['Soll;OTol;UTol;Ist\n10;0,1;-0,05;10,08\n10;0,1;-0,05;9,93', 'PASS FAIL'],
  'rows with only readings': ['ID,Requirement,Actual\n1,4X 10±0.1,10.0\n,,10.03\n1,,10.3', 'PASS PASS FAIL'],
  'summaries below': ['ID,Requirement,1,2\n1,10±0.1,10.0,10.2\nJudgement,,OK,OK\nAccepted qty,5', 'PASS FAIL'],
  'Standard and As Found': ['Standard,As Found\n10±0.1,10.02\nR2±0.1,R2.0\nR2±0.1,R2.2', 'PASS PASS FAIL'],
  'a standard that is a norm': ['Nominal,Standard,Measured\n25 H7,ISO 286,25.03', 'FAIL'],
  Italian: ['Nominale;Tolleranza;Misurato\n10;±0,05;10,01\n10;±0,05;10,06', 'PASS FAIL'],
  Spanish: ['Nominal;Tolerancia;Medido\n10;±0,05;10,06', 'FAIL'],
  'a tolerance in per cent': ['Nominal,Tolerance,Actual\n20,±1%,20.2\n20,±1%,19.79', 'PASS FAIL'],
  'measured extremes': ['No,Requirement,Actual,\n,,Min,Max\n1,10 ±0.1,9.95,10.15', 'PASS FAIL'],
  'wrapped and numbered headings': [
    '"5. Char\nNo.","8. Require-\nment",9. Results\n1,4 ±0.1,4.2\n12. Signature,,13. Date',
    'FAIL',
  ],
  'a header that comes again in another order': [
    'Callout,Measured\n5 ±0.1,5\nMeasured,Callout\n6.2,6 ±0.1',
    'PASS FAIL',
  ],
  'a title that labels a result': ['Specification:,DW-4,Result:,OK\nCallout,Measured\n5 ±0.1,5.2', 'FAIL'],
  'a column for each characteristic': [
    'Program,Time,A,B\nNominal,,5.0,8.0\nUpper limit,,0.1,0.05\nLower limit,,-0.1,0\nP,8:00,5.05,7.99\nP,8:01,5.2,8.02',
    'PASS FAIL FAIL PASS',
  ],
  'a Calypso table': [
    'id\tidsymbol\tactual\tnominal\tuppertol\tlowertol\tnatlowertolid\t\nD\tdiameter\t9.03\t9\t0.02\t-0.02\t1\nF\tgdtFlat\t0.01\t0\t0.02\t0\t2\nX\txValue\t7.5\t7\t999\t-999\t1\nEND',
    'FAIL PASS NOT_TOLERANCED',
  ],
  'a PC-DMIS text report': [
    `DIM P1= POSITION OF CIRCLE C1  UNITS=IN
AX    NOMINAL       +TOL       -TOL      BONUS       MEAS        DEV     OUTTOL
X       1.000                                       1.004      0.004
DF      0.250      0.003      0.003      0.002      0.249     -0.001      0.000 --#------
TP        MMC      0.005                 0.002      0.008      0.008      0.001 -------->`,
    'NOT_TOLERANCED PASS FAIL',
  ],
};
