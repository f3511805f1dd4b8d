import type { Run } from '../schema/run.ts';

/** Loads the schema when a command first needs it, as `inspect` and the help do without. */
export const run: Run = async (operation, variables) => (await import('../schema/run.ts')).run(operation, variables);
