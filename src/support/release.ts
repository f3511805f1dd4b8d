import { createRequire } from 'node:module';

/** The version of the program. */
export const release: string = createRequire(import.meta.url)('../../package.json').version;
