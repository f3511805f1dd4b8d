/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = ['G 1/2', 'G 1/2 A', 'G 7', 'G 1/2-19'];
