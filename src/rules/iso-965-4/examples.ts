/** Each rule takes as its example the first of these whose answer it decides. */
export const examples: readonly string[] = ['M12-6H/6az', 'M12-6AZ/6az', 'M12-8az', 'M8-6az'];
