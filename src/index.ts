export { schema } from './schema/index.ts';
export type { Quotas } from './server/guards/quotas.ts';
export { createHandler, type Handler, type HandlerOptions } from './server/handler.ts';
export { run } from './server/run.ts';
