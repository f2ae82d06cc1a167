export type { CorsOptions } from './server/cors.js';
export { createHandler } from './server/handler.js';
export type { HandlerOptions } from './server/options.js';
export { busyOnly } from './server/access/present.js';
