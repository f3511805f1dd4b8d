/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = [
  'R 1/2',
  'Rc 1/2',
  'Rp 1/2',
  'Rp 1',
  'Rp 3',
  'PT 1/2',
  'Rc 5/8',
  'Rc 1/2-19',
];
