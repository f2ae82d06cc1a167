export { createHandler, type HandlerOptions } from './server/handler.js';
