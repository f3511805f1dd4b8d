/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = ['Tr40x7-7e', 'Tr40x6-7e'];
