export { schema } from './schema/index.ts';
export { run } from './schema/run.ts';
export { createHandler, type Handler } from './server/handler.ts';
