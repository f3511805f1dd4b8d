/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = ['1/2-14 NPT', '5/8 NPT', '1/2-18 NPT'];
