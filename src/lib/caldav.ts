export { createCalDavAdapter } from './caldav/adapter.js';
export type { CalDavOptions } from './caldav/connection.js';
export { listCalDavCalendars, type CalDavCalendar } from './caldav/discovery.js';
