/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = ['M12-6AZ/6h', 'M12-6AX/6g', 'M12-7AZ', 'M8-6AZ'];
