/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = [
  'Tr40x7-7e',
  'Tr40x7',
  'Tr40x14(P7)-7e',
  'Tr40x7-9c',
  'Tr40x7-6e',
  'Tr40x7-7g',
  'Tr40x7-7e8e',
  'Tr400x12',
  'Tr40x1',
  'Tr30x4',
  'Tr20x4-9c',
  'Tr44x12-9c',
];
