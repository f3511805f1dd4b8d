export { schema } from './schema/index.ts';
export { run } from './schema/run.ts';
